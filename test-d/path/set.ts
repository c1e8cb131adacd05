import { expectTypeOf } from "expect-type";
import { remove, removeIn, set, setIn, update, updateIn } from "../../src/index.js";

interface State {
  readonly id: number;
  readonly user: { name: string; nick?: string };
  mode: "on" | "off";
  tags: string[];
  fixed: readonly string[];
  pair: [string, number];
  byName: Record<string, { score: number }>;
  cache: Map<string, number>;
  shape: { kind: "dot" } | { kind: "line"; length: number };
  maybe?: { list?: number[]; byId?: Record<number, string>; map?: Map<string, number> };
  extra: unknown;
}
declare const state: State;
declare const key: string;
declare const index: number;

expectTypeOf(set(state, "user.name", "Bo")).toEqualTypeOf<State>();
expectTypeOf(setIn(state, "id", 2)).toEqualTypeOf<State>();
expectTypeOf(remove(state, "user.nick")).toEqualTypeOf<boolean>();
expectTypeOf(removeIn(state, "fixed[0]")).toEqualTypeOf<State>();
set(state, "mode", "on");
set(state, `tags[${index}]`, "a");
set(state, "pair[-1]", 1);
set(state, ["byName", key, "score"], 1);
set(state, ["byName", JSON.parse(key), "score"], 1);
set(state, "cache.hits", 1);
set(state, "shape.length", 1);
set(state, "shape.kind", "dot");
set(state, "maybe.list[0]", 1);
set(state, "maybe.byId.7", "a");
set(state, "extra.any[0]", 1);
set(state, key, 1);
set({}, "byId.900000000", 1);
set(JSON.parse(key), "a.b", 1);
setIn(state, "fixed[0]", "a");
setIn(state, "", state);
remove(state, "tags[0]");
remove(state, "byName.ann");
remove(state, "cache.hits");
update(state, "mode", () => "on");
update(state, "pair", () => ["a", 1]);
update(state, "maybe.list", (old) => {
  expectTypeOf(old).toEqualTypeOf<number[] | undefined>();
  return [];
});
updateIn(state, "id", (old) => old + 1);

// @ts-expect-error A typo.
set(state, "user.nmae", "Bo");
// @ts-expect-error The wrong value.
set(state, "mode", "maybe");
// @ts-expect-error An element is a string, though reading one may give undefined.
set(state, "tags[0]", undefined);
// @ts-expect-error The wrong value, in a copy.
setIn(state, "id", "2");
// @ts-expect-error The callback returns the wrong value.
update(state, "user.name", () => 1);
// @ts-expect-error The value must fit every path of the union.
set(state, key as "user.name" | "pair[1]", "a");
// @ts-expect-error A readonly leaf.
set(state, "id", 2);
// @ts-expect-error A readonly leaf.
update(state, "id", (id) => id);
// @ts-expect-error A readonly array.
set(state, "fixed[0]", "a");
// @ts-expect-error A word as an array's key.
set(state, "tags.length", 0);
// @ts-expect-error The root, in place.
set(state, "", state);
// @ts-expect-error The variable may hold a dot.
set(state, `byName.${key}.score`, 1);
// @ts-expect-error The missing array would be created as an object.
set(state, "maybe.list.0", 1);
// @ts-expect-error The missing object would be created as an array.
set(state, "maybe.byId[7]", "a");
// @ts-expect-error A Map is never created.
set(state, "maybe.map.a", 1);
// @ts-expect-error A required key.
remove(state, "user.name");
// @ts-expect-error A required key, in a copy.
removeIn(state, "mode");
// @ts-expect-error A tuple's position.
remove(state, "pair[0]");
// @ts-expect-error Malformed.
set(JSON.parse(key), "a..b", 1);
