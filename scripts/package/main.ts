// A user's module on the main entry. Its exports leave their types to inference, so each must be one that a
// declaration file can name.
import {
  fromPointer,
  type Get,
  get,
  getOrThrow,
  getter,
  has,
  type Leaves,
  type Path,
  type Paths,
  parsePath,
  removeIn,
  set,
  setIn,
  splitPath,
  update,
} from "typath";

export interface Config {
  server: { port: number; tls?: { cert: string } };
}
const config: Config = { server: { port: 80 } };

export const port: number = get(set(config, "server.port", 443), "server.port");
export const readPort = getter("server.port");
export const setting = <const P extends string>(path: Path<Config, P>) => get(config, path);
export const settingOr = <const P extends string>(path: Path<Config, P>) => get(config, path, null);
export const required = <const P extends string>(path: Path<Config, P>) => getOrThrow(config, path);
export const reader = <const P extends string>(path: Path<Config, P>) => getter<P, Config>(path);
export const listed = <P extends Paths<Config>>(path: P) => get(config, path);
export const labelOf = <Row extends object>(labels: Record<Paths<Row>, string>, path: Paths<Row>) => labels[path];
export const leafOf = <Row extends object>(row: Row, path: Leaves<Row>) => get(row, path);
export const changed = <const P extends string>(path: Path<Config, P>, value: Get<Config, P>) =>
  setIn(config, path, value);
export const portOf = <T extends Config>(data: T) => get(data, "server.port");
export const portsOf = <T extends Config>(rows: T[]) => rows.map(getter("server.port"));
export const firstOf = <T extends Config>(rows: T[]) => get(rows, "[0].server");
export const itemOf = <Item, Other>(box: { item: Item; other: Other }) => get(box, "item");
export const narrowed = (data: unknown) => (has(data, "user.id") ? data : undefined);
export const keysOf = <const Text extends string>(text: Path<unknown, Text>) => parsePath(text);
export const slashed = <const Text extends string>(text: Text) => splitPath(text, "/");
export const pointed = <const Text extends string>(text: Text) => fromPointer(text);
export const api = { get, getter, has, removeIn, set, update };
// @ts-expect-error A typo.
get(config, "server.prot");

if (port !== 443 || readPort(config) !== 443 || settingOr("server.tls.cert") !== null) {
  throw new Error("The main entry gives wrong results");
}
