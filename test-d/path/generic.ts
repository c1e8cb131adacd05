import { expectTypeOf } from "expect-type";
import { type Get, get, getOrThrow, getter, has, type Path, remove, set, setIn, update } from "../../src/index.js";

interface Note {
  readonly id: number;
  tag: { text: string; color?: string };
  links: { url: string }[];
}
declare const note: Note;
declare function is<Wanted>(value: Wanted): void;

export function constrained<T extends Note>(x: T) {
  is<string>(get(x, "tag.text"));
  is<string>(get(x, ["tag", "text"]));
  is<number>(get(x, "tag.text").length);
  is<string>(get(x, "tag.color", "red"));
  is<string>(getOrThrow(x, "links[0].url"));
  is<string[]>([x].map(getter("tag.text")));
  is<boolean>(has(x, "tag.color"));
  is<T>(set(x, "tag.text", "new"));
  is<T>(update(x, "tag.text", (text) => text.trim()));
  is<boolean>(remove(x, "tag.color"));
  // @ts-expect-error The color may be missing.
  is<string>(get(x, "tag.color"));
  // @ts-expect-error A typo.
  get(x, "tag.txet");
  // @ts-expect-error A typo in an array path.
  get(x, ["tag", "txet"]);
  // @ts-expect-error Into a primitive.
  get(x, "tag.text.length");
  // @ts-expect-error An array's method.
  get(x, "links.map");
  // @ts-expect-error The wrong value.
  set(x, "tag.text", 1);
  // @ts-expect-error A readonly leaf.
  set(x, "id", 1);
}

export function nullable<T extends Note | null>(x: T) {
  is<string | undefined>(get(x, "tag.text"));
  // @ts-expect-error `x` may be null.
  is<string>(get(x, "tag.text"));
}

export function unconstrained<T>(x: T) {
  is<unknown>(get(x, "any.path[0]"));
  // @ts-expect-error Nothing is known of the result.
  is<string>(get(x, "a"));
  // @ts-expect-error Malformed.
  get(x, "a..b");
}

export function alongTheWay<T extends Note, Item>(rows: T[], page: { first: T; item: Item }) {
  is<string | undefined>(get(rows, "[0].tag.text"));
  is<string>(get(page, "first.tag.text"));
  is<Item>(get(page, "item"));
  set(page, "item", page.item);
  // @ts-expect-error A typo below the type parameter.
  get(page, "first.tga");
}

export class Card {
  tag = { text: "" };
  label(): string {
    // @ts-expect-error A typo.
    get(this, "tag.txet");
    return get(set(this, "tag.text", "new"), "tag.text");
  }
}

// Wrappers need no cast.
function field<const P extends string>(path: Path<Note, P>): Get<Note, P> {
  return get(note, path);
}
expectTypeOf(field("links[0].url")).toEqualTypeOf<string | undefined>();
// @ts-expect-error A typo.
field("links[0].uri");

const pluck = <Row, const P extends string>(rows: Row[], path: Path<Row, P>) => rows.map((row) => get(row, path));
expectTypeOf(pluck([note], "tag.text")).toEqualTypeOf<string[]>();

class Store<State> {
  constructor(private state: State) {}
  read<const P extends string>(path: Path<State, P>) {
    return getOrThrow(this.state, path);
  }
  write<const P extends string>(path: Path<State, P>, value: Get<State, P>): void {
    this.state = setIn(this.state, path, value);
  }
}
expectTypeOf(new Store(note).read("tag.color")).toEqualTypeOf<string>();
// @ts-expect-error The wrong value.
new Store(note).write("tag.text", 1);

export function listed<Good extends "id" | "tag.text", Bad extends "id" | "tag.txet">(good: Good, bad: Bad) {
  get(note, good);
  // @ts-expect-error One path of the constraint is a typo.
  get(note, bad);
}
