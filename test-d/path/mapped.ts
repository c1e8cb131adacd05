import { get, has, remove, removeIn, set, setIn } from "../../src/index.js";

interface Item {
  id: string;
  rank?: number;
  tag: { text: string };
}
declare function is<Wanted>(value: Wanted): void;

export function readonly<Row extends Item>(row: Readonly<Row>) {
  is<string>(get(row, "id"));
  is<string>(get(row, ["tag", "text"]));
  is<string>(get({ row }, "row.tag.text"));
  is<string | undefined>(get([row], "[0].id"));
  set(row, "tag.text", "x");
  setIn(row, "id", "x");
  // @ts-expect-error A typo.
  get(row, "tag.txet");
  // @ts-expect-error A readonly leaf.
  set(row, "id", "x");
  // @ts-expect-error The wrong value.
  setIn(row, "id", 1);
}

export function partial<Row extends Item>(draft: Partial<Row>, frozen: Readonly<Partial<Row>>) {
  is<string | undefined>(get(draft, "tag.text"));
  is<string | undefined>(get(frozen, "tag.text"));
  set(draft, "id", "x");
  remove(draft, "id");
  // @ts-expect-error A typo.
  get(draft, "tag.txet");
  // @ts-expect-error The tag may be missing.
  is<string>(get(draft, "tag.text"));
}

export function required<Row extends Item>(row: Required<Row>) {
  is<number>(get(row, "rank"));
  // @ts-expect-error The key is required now.
  remove(row, "rank");
  // @ts-expect-error The key is required now.
  set(row, "rank", undefined);
}

export function loose<Row extends Item | null, Any>(row: Readonly<Row>, any: Readonly<Any>) {
  is<string | undefined>(get(row, "id"));
  is<unknown>(get(any, "a.b"));
  // @ts-expect-error The row may be null.
  is<string>(get(row, "id"));
  // @ts-expect-error Nothing is known of the result.
  is<string | undefined>(get(any, "a.b"));
}

export function remapped<Row extends Item>(flags: { [Key in keyof Row]: boolean }, rest: Omit<Row, "id">) {
  // @ts-expect-error A boolean.
  is<string | undefined>(get(flags, "id"));
  // @ts-expect-error A boolean.
  set(flags, "id", "x");
  // @ts-expect-error Into a boolean.
  set(flags, "tag.text", "x");
  // @ts-expect-error The key is gone.
  set(rest, "id", "x");
  // @ts-expect-error The key is gone.
  setIn(rest, "id", "x");
}

// The compiler must come to an end, though it cannot list the keys of these.
export function unlisted<Row extends Item, Key extends string>(byKey: Record<Key, Row>, mixed: Readonly<Row> & Item) {
  is<unknown>(get(byKey, String(1)));
  is<unknown>(get(mixed, String(1)));
  // @ts-expect-error No key is known.
  get(byKey, "a.id");
  // @ts-expect-error No key is known.
  set(byKey, "a", 1);
  remove(byKey, "a" as string);
}

export function omitted<Row extends Item & { readonly born: number }>(rest: Omit<Row, "id">) {
  is<string>(get(rest, "tag.text"));
  set(rest, "tag.text", "x");
  remove(rest, "rank");
  // @ts-expect-error The key is gone.
  get(rest, "id");
  // @ts-expect-error A typo.
  remove(rest, "rnak");
  // @ts-expect-error A required key.
  remove(rest, "tag");
  // @ts-expect-error A readonly leaf.
  set(rest, "born", 1);
}

export function omittedUnknown<Row extends Item, Key extends keyof Row>(rest: Omit<Row, Key>, picked: Pick<Row, Key>) {
  // @ts-expect-error The key may be gone.
  is<string>(get(rest, "id"));
  // @ts-expect-error The key may be gone.
  is<string>(get(picked, "id"));
  // @ts-expect-error A typo.
  set(rest, "tag.txet", "x");
}

export function copies<Row extends Item & { readonly born: number }>(
  mutable: { -readonly [Key in keyof Row]: Row[Key] },
  plain: { [Key in keyof Row]: Row[Key] },
  frozen: { readonly [Key in keyof Row]: Row[Key] },
) {
  set(mutable, "born", 1);
  remove(mutable, "rank");
  set(plain, "id", "x");
  // @ts-expect-error A readonly leaf.
  set(plain, "born", 1);
  // @ts-expect-error A readonly leaf.
  set(frozen, "id", "x");
}

type DeepPartial<Data> = { [Key in keyof Data]?: DeepPartial<Data[Key]> };
type DeepReadonly<Data> = { readonly [Key in keyof Data]: DeepReadonly<Data[Key]> };

// Of any other mapped type, a path may name one key that a property access would find.
export function byName<Row extends Item, Key extends keyof Row>(
  picked: Pick<Row, Key | "rank">,
  draft: DeepPartial<Row>,
  frozen: DeepReadonly<Row>,
  errors: Partial<Record<keyof Row, string>>,
  rest: Partial<Omit<Row, "id">>,
  filled: Required<Pick<Row, keyof Row>>,
) {
  remove(picked, "rank");
  remove(draft, "tag");
  remove(draft, ["tag"]);
  is<DeepReadonly<Row>>(removeIn(frozen, "rank"));
  remove(errors, "id");
  remove(rest, "tag");
  get(draft, "tag");
  get(draft, "");
  get(filled, "tag");
  is<boolean>(has(errors, "id"));
  // @ts-expect-error A typo.
  remove(picked, "rnak");
  // @ts-expect-error A typo.
  remove(draft, ["tga"]);
  // @ts-expect-error A typo.
  get(errors, "di");
  // @ts-expect-error The key is gone.
  remove(rest, "id");
  // @ts-expect-error Nothing below a key can be checked.
  remove(draft, "tag.txet");
}

export function byVariable<Row extends Item, Name extends string, Key extends keyof Row>(
  byId: Record<Name, Row>,
  some: Partial<Record<Name, Row>>,
  draft: DeepPartial<Row>,
  [name, key, text, row]: [Name, Key, string, Row],
) {
  get(byId, [name]);
  set(byId, [name], row);
  remove(byId, [name]);
  remove(some, name);
  is<Partial<Record<Name, Row>>>(removeIn(some, [name]));
  remove(draft, [key]);
  get(some, text);
  set(draft, text, 1);
  remove(draft, text);
  // @ts-expect-error The wrong value.
  set(byId, [name], 1);
}

export function byOwnKey<Row extends Item, Key extends keyof Row>(row: Row, draft: Partial<Row>, key: Key, id: "id") {
  get(draft, [key]);
  remove(draft, [key]);
  set(row, [key], row[key]);
  // @ts-expect-error It may be another key's value.
  set(row, [key], row.id);
  // @ts-expect-error A required key.
  remove(row, [id]);
}
