import { expectTypeOf } from "expect-type";
import { get, getOrThrow, has, remove, set, setIn, update } from "../../src/index.js";

interface Config {
  db: { url: string; host: string; port: number; readonly id: string; user?: string; pass?: string };
  cache: { url: string; size: number };
  pools: Record<string, { size: number }>;
  rows: { qty: number }[];
  limits: Map<string, number>;
}
declare const config: Config;
declare function is<Wanted>(value: Wanted): void;

function texts<Key extends "url" | "host">(key: Key) {
  is<string>(get(config, ["db", key]));
  is<number>(get(config, ["db", key]).length);
  is<string>(getOrThrow(config, ["db", key]));
  is<boolean>(has(config, ["db", key]));
  set(config, ["db", key], "x");
  setIn(config, ["db", key], "x");
  update(config, ["db", key], (old) => old.trim());
  // @ts-expect-error A string.
  is<number>(get(config, ["db", key]));
  // @ts-expect-error The wrong value.
  set(config, ["db", key], 1);
  // @ts-expect-error A required key.
  remove(config, ["db", key]);
  // @ts-expect-error A typo before the key.
  get(config, ["bd", key]);
  // @ts-expect-error A typo before the key.
  set(config, ["bd", key], "x");
  // @ts-expect-error The cache has no host.
  get(config, ["cache", key]);
  // @ts-expect-error The cache has no host.
  set(config, ["cache", key], "x");
  return get(config, ["db", key]);
}
expectTypeOf(texts("url")).toEqualTypeOf<string>();

function mixed<Key extends "url" | "port">(key: Key, value: Config["db"][Key]) {
  is<string | number>(get(config, ["db", key]));
  set(config, ["db", key], value);
  update(config, ["db", key], (old) => old);
  // @ts-expect-error The key may be the port.
  set(config, ["db", key], "x");
  return get(config, ["db", key]);
}
expectTypeOf(mixed("port", 1)).toEqualTypeOf<number>();

export function guarded<Fixed extends "url" | "id", Optional extends "user" | "pass">(fixed: Fixed, key: Optional) {
  setIn(config, ["db", fixed], "x");
  remove(config, ["db", key]);
  // @ts-expect-error The key may be the readonly one.
  set(config, ["db", fixed], "x");
}

export function midway<Part extends "db" | "cache", Key extends "url">(part: Part, key: Key) {
  is<string>(get(config, [part, "url"]));
  is<string>(get(config, [part, key]));
  is<number | undefined>(get(config, [part, "size"]));
  set(config, [part, "url"], "x");
  set(config, [part, key], "x");
  // @ts-expect-error The wrong value.
  set(config, [part, key], 1);
  // @ts-expect-error A typo after the key.
  get(config, [part, "uri"]);
  // @ts-expect-error Only the cache has a size.
  set(config, [part, "size"], 1);
}

export function wide<Name extends string, At extends number, Some extends "a" | "b">(name: Name, at: At, some: Some) {
  is<number | undefined>(get(config, ["pools", name, "size"]));
  is<number | undefined>(get(config, ["pools", some, "size"]));
  is<number | undefined>(get(config, ["rows", at, "qty"]));
  is<number | undefined>(get(config, ["limits", name]));
  set(config, ["pools", name, "size"], 1);
  set(config, ["pools", some, "size"], 1);
  set(config, ["rows", at, "qty"], 1);
  set(config, ["limits", name], 1);
  remove(config, ["pools", name]);
  // @ts-expect-error The entry may be missing.
  is<number>(get(config, ["pools", name, "size"]));
  // @ts-expect-error The wrong value.
  set(config, ["rows", at, "qty"], "1");
  // @ts-expect-error The key may be none that the type declares.
  set(config, ["cache", name], "x");
}

export function both<Data extends Config, Key extends "url" | "host">(data: Data, key: Key) {
  is<string>(get(data, ["db", key]));
  set(data, ["db", key], "x");
  // @ts-expect-error The wrong value.
  set(data, ["db", key], 1);
}

export function own<Data, Key extends keyof Data>(data: Data, key: Key, value: Data[Key]) {
  is<unknown>(get(data, [key]));
  set(data, [key], value);
}

export function second<Part extends keyof Config, Key extends keyof Config["cache"]>(
  part: Part,
  whole: Config[Part],
  key: Key,
  value: Config["cache"][Key],
) {
  set(config, [part], whole);
  set(config, ["cache", key], value);
  // @ts-expect-error The value of another place.
  set(config, [part], value);
  // @ts-expect-error The key may be the size.
  set(config, ["cache", key], "x");
}

export function undeclared<Name extends string>(name: Name) {
  // @ts-expect-error The key may be missing.
  is<string | number>(get(config, ["cache", name]));
}
