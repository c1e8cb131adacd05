import { expectTypeOf } from "expect-type";
import {
  type Get,
  get,
  getter,
  type Path,
  type PathList,
  type Paths,
  remove,
  removeIn,
  set,
  setIn,
  type Updater,
  update,
  updateIn,
  type WritePath,
  type WriteValue,
} from "../../src/index.js";

interface App {
  readonly id: number;
  mode: "dark" | "light";
  rows: { qty: number; note?: string }[];
  server: { host: string; port: number; readonly pid: number; tls?: { cert: string } };
}
declare const app: App;
declare const index: number;
declare function is<Wanted>(value: Wanted): void;

function put<const P extends string>(path: WritePath<App, P>, value: WriteValue<App, P>): App {
  is<string>(path);
  is<Get<App, P>>(get(app, path));
  setIn(app, path, value);
  update(app, path, () => value);
  return set(app, path, value);
}
put("rows[0].qty", 1);
put(`rows[${index}].qty`, 1);
put("mode", "dark");
// @ts-expect-error A read may give undefined, but the leaf takes none.
put("rows[0].qty", undefined);
// @ts-expect-error A readonly leaf.
put("id", 1);
// @ts-expect-error A typo.
put("rows[0].qyt", 1);

class Store<State> {
  private watched = new Set<string>();
  constructor(private state: State) {}
  get<const P extends string>(path: Path<State, P>): Get<State, P> {
    return get(this.state, path);
  }
  set<const P extends string>(path: WritePath<State, P>, value: WriteValue<State, P>): void {
    this.watched.add(path);
    set(this.state, path, value);
  }
  replace<const P extends string | readonly PropertyKey[]>(
    path: WritePath<State, P, "setIn">,
    value: WriteValue<State, P>,
  ): void {
    this.state = setIn(this.state, path, value);
  }
  update<const P extends string>(path: WritePath<State, P, "setIn">, change: Updater<State, P>): void {
    this.state = updateIn(this.state, path, change);
    this.replace(path, change(this.get(path)));
  }
  remove<const P extends string>(path: WritePath<State, P, "remove">): boolean {
    this.state = removeIn(this.state, path);
    return remove(this.state, path);
  }
}
const store = new Store(app);
store.set("server.port", 1);
store.replace(["rows", index, "qty"], 1);
store.replace("id", 2);
store.update("mode", () => "dark");
store.update("rows[0].qty", (qty = 0) => qty + 1);
store.remove("rows[0].note");
// @ts-expect-error A readonly leaf.
store.set("id", 1);
// @ts-expect-error The wrong value.
store.replace(["rows", index, "qty"], undefined);
// @ts-expect-error The old value may be missing.
store.update("rows[0].qty", (qty) => qty);
// @ts-expect-error A required key.
store.remove("rows[0].qty");

// Through a second wrapper
function logged<State, const P extends string>(
  to: Store<State>,
  path: WritePath<State, P>,
  value: WriteValue<State, P>,
) {
  to.set(path, value);
  to.replace(path, value);
  to.update(path, () => value);
  return to.get(path);
}
expectTypeOf(logged(store, "server.port", 1)).toEqualTypeOf<number>();
// @ts-expect-error The wrong value.
logged(store, "server.port", "1");
// @ts-expect-error A readonly leaf.
logged(store, "server.pid", 1);

export class Themed<State extends App> extends Store<State> {
  darken(): void {
    this.set("mode", "dark");
    this.update("server.port", (port) => port + 1);
    // @ts-expect-error The wrong value.
    this.set("mode", "drak");
    // @ts-expect-error A readonly leaf.
    this.set("id", 1);
  }
}

// `Path` and `Get` still do for a setter.
export function older<Data, const P extends string>(data: Data, path: Path<Data, P>, value: Get<Data, P>) {
  set(data, path, value);
  update(data, path, (old) => old);
  remove(data, path);
  new Store(data).set(path, value);
  is<Get<Data, P>[]>([data].map(getter(path)));
}
export function listed<P extends Paths<App>>(path: P, value: Get<App, P>) {
  set(app, path, value);
  update(app, path, () => value);
}

// A section
function server<const P extends string>(path: Path<App["server"], P>): Get<App, `server.${P}`> {
  // @ts-expect-error The prefix is misspelt.
  get(app, `sever.${path}`);
  return get(app, `server.${path}`);
}
expectTypeOf(server("port")).toEqualTypeOf<number>();
expectTypeOf(server("tls.cert")).toEqualTypeOf<string | undefined>();

function setServer<const P extends string>(path: WritePath<App["server"], P>, value: WriteValue<App, `server.${P}`>) {
  set(app, `server.${path}`, value);
  store.set(`server.${path}`, value);
  // @ts-expect-error The prefix is misspelt.
  set(app, `sever.${path}`, value);
  // @ts-expect-error The prefix is misspelt.
  store.set(`sever.${path}`, value);
  // @ts-expect-error No key of the section takes this.
  set(app, `server.${path}`, true);
  // @ts-expect-error No key of the section takes this.
  update(app, `server.${path}`, () => true);
}
setServer("port", 1);
// @ts-expect-error The type of a sibling.
setServer("port", "1");
// @ts-expect-error A readonly leaf.
setServer("pid", 1);

export function olderSection<const P extends string>(path: Path<App["server"], P>, value: Get<App["server"], P>) {
  set(app, `server.${path}`, value);
  // @ts-expect-error The prefix is misspelt.
  set(app, `sever.${path}`, value);
  // @ts-expect-error The prefix is misspelt.
  remove(app, `sever.${path}`);
}

export function olderRow<const P extends string>(path: Path<App["rows"][0], P>, value: Get<App["rows"][0], P>) {
  is<App>(setIn(app, `rows[${Number(0)}].${path}`, value));
}

// A path that is generic, but of a known constraint, keeps the check of its value.
export function constrained<Key extends "host", Whole extends "server.port">(key: Key, whole: Whole, value: unknown) {
  set(app, `server.${key}`, "x");
  set(app, whole, 1);
  // @ts-expect-error The wrong value.
  set(app, `server.${key}`, 1);
  // @ts-expect-error The wrong value.
  setIn(app, whole, "1");
  // @ts-expect-error It may be anything.
  store.set(whole, value);
}

export function ownValue<const P extends string>(
  path: WritePath<App["server"], P>,
  value: WriteValue<App["server"], P>,
) {
  set(app, `server.${path}`, value);
  // @ts-expect-error The prefix is misspelt.
  set(app, `sever.${path}`, value);
  // @ts-expect-error The value is that of another path.
  set(app, "mode", value);
}

export function ownUpdater<const P extends string>(
  path: WritePath<App["server"], P>,
  change: Updater<App["server"], P>,
) {
  update(app, `server.${path}`, change);
  // @ts-expect-error The prefix is misspelt.
  update(app, `sever.${path}`, change);
}

export class Section<Data, const Prefix extends string> {
  constructor(
    private data: Data,
    private prefix: Path<Data, Prefix>,
  ) {}
  get<const P extends string>(path: Path<Get<Data, Prefix>, P>): Get<Data, `${Prefix}.${P}`> {
    return get(this.data, `${this.prefix}.${path}`);
  }
  set<const P extends string>(path: WritePath<Get<Data, Prefix>, P>, value: WriteValue<Data, `${Prefix}.${P}`>) {
    set(this.data, `${this.prefix}.${path}`, value);
  }
}
expectTypeOf(new Section(app, "server").get("port")).toEqualTypeOf<number>();
expectTypeOf(new Section(app, "rows[0]").get("qty")).toEqualTypeOf<number | undefined>();

function cells<Row, const List extends readonly string[]>(row: Row, paths: PathList<Row, List>): string[] {
  return paths.map((path) => String(get(row, path)));
}
cells(app, ["id", "rows[0].qty"]);
// @ts-expect-error A typo.
cells(app, ["id", "rows[0].qyt"]);
