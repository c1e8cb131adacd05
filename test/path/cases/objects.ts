import { a, reads, typo } from "./table.js";

const key: string = "north";
const index: number = 0;

// Required, optional and nullable
const ship = a<{ name: string; crew: { size: 3 }; hold?: { tons: number }; dock: { bay: { id: string } } | null }>({
  name: "Ada",
  crew: { size: 3 },
  dock: null,
});
reads(ship, "name", "Ada").toEqualTypeOf<string>();
reads(ship, ".crew.size", 3).toEqualTypeOf<3>();
reads(ship, "crew[size]", 3).toEqualTypeOf<3>();
reads(ship, "", ship).toEqualTypeOf<typeof ship>();
reads(ship, ".", ship).toEqualTypeOf<typeof ship>();
reads(ship, [], ship).toEqualTypeOf<typeof ship>();
reads(ship, "hold.tons", undefined).toEqualTypeOf<number | undefined>();
reads(ship, "dock", null).toEqualTypeOf<{ bay: { id: string } } | null>();
reads(ship, "dock.bay.id", undefined).toEqualTypeOf<string | undefined>();
reads(a<typeof ship | undefined>(undefined), "name", undefined).toEqualTypeOf<string | undefined>();
typo(ship, "nmae");
typo(ship, "hodl.tons");
typo(ship, "hold.tons.x");
typo(ship, "name.length");
typo(ship, "name[0]");
typo(ship, "toString");
typo(ship, "constructor");
typo(ship, "__proto__");
typo(null, "a");

// Unions
const plan = a<{ step: { op: "wait"; ms: number } | { op: "stop" }; ids: string | string[] }>({
  step: { op: "stop" },
  ids: "x",
});
reads(plan, "step.op", "stop").toEqualTypeOf<"wait" | "stop">();
reads(plan, "step.ms", undefined).toEqualTypeOf<number | undefined>();
reads(plan, "ids.length", undefined).toEqualTypeOf<number | undefined>();
reads(plan, a<"step.op" | "ids[0]">("step.op"), "stop").toEqualTypeOf<string | undefined>();
reads(ship, a<["name"] | ["crew", "size"]>(["name"]), "Ada").toEqualTypeOf<string | 3>();
typo(plan, "step.sm");

// Signatures
const farm = a<{ pens: Record<string, { open: boolean }>; mixed: { size: 1; [key: string]: number } }>({
  pens: { north: { open: true } },
  mixed: { size: 1 },
});
reads(farm, "pens.north.open", true).toEqualTypeOf<boolean | undefined>();
reads(farm, `pens.${key}.open`, true).toEqualTypeOf<boolean | undefined>();
reads(farm, ["pens", key, "open"], true).toEqualTypeOf<boolean | undefined>();
reads(farm, "pens.constructor", undefined).toEqualTypeOf<{ open: boolean } | undefined>();
reads(farm, "mixed.size", 1).toEqualTypeOf<1>();
reads(farm, "mixed.other", undefined).toEqualTypeOf<number | undefined>();
typo(farm, "pens.north.opne");
typo(farm, `pens.${key}.opne`);
const headers = a<{ host: string; [key: `x-${string}`]: number }>({ host: "h", "x-ttl": 5 });
reads(headers, "x-ttl", 5).toEqualTypeOf<number | undefined>();
reads(headers, "host", "h").toEqualTypeOf<string>();
typo(headers, "y-ttl");
reads(a<Record<"a" | "b", 1>>({ a: 1, b: 1 }), "b", 1).toEqualTypeOf<1>();

// Number keys
const codes = a<{ 200: "ok"; "-1": "none"; "007": "spy"; byId: Record<number, string> }>({
  200: "ok",
  "-1": "none",
  "007": "spy",
  byId: { 0: "zero" },
});
reads(codes, "200", "ok").toEqualTypeOf<"ok">();
reads(codes, "[200]", "ok").toEqualTypeOf<"ok">();
reads(codes, "[-1]", "none").toEqualTypeOf<"none">();
reads(codes, "007", "spy").toEqualTypeOf<"spy">();
reads(codes, "byId.0", "zero").toEqualTypeOf<string | undefined>();
reads(codes, `byId[${index}]`, "zero").toEqualTypeOf<string | undefined>();
typo(codes, "[7]");
typo(codes, "byId.name");

// Odd keys
const secret = Symbol("secret");
const odd = a<{ "ex.org": { ttl: number }; ex: { org: { ttl: string } }; "": 0; "a[0]": 1; [secret]: { pin: 2 } }>({
  "ex.org": { ttl: 60 },
  ex: { org: { ttl: "1m" } },
  "": 0,
  "a[0]": 1,
  [secret]: { pin: 2 },
});
reads(odd, '["ex.org"].ttl', 60).toEqualTypeOf<number>();
reads(odd, "ex\\.org.ttl", 60).toEqualTypeOf<number>();
reads(odd, "ex.org.ttl", "1m").toEqualTypeOf<string>();
reads(odd, '[""]', 0).toEqualTypeOf<0>();
reads(odd, "['a[0]']", 1).toEqualTypeOf<1>();
reads(odd, [secret, "pin"], 2).toEqualTypeOf<2>();
typo(odd, "a[0]");
typo(odd, ["ex.org.ttl"]);
const own = JSON.parse('{"constructor":1,"toString":2,"__proto__":{"x":3}}') as {
  constructor: 1;
  toString: 2;
  __proto__: { x: 3 };
};
reads(own, "constructor", 1).toEqualTypeOf<1>();
reads(own, "toString", 2).toEqualTypeOf<2>();
reads(own, "__proto__.x", 3).toEqualTypeOf<3>();

// Brands and enums
type UserId = string & { readonly brand: "user" };
enum Level {
  Low = "low",
}
const users = a<{ byId: Record<UserId, { id: UserId }>; limit: Record<Level, number> }>({
  byId: {},
  limit: { low: 1 },
});
reads(users, ["byId", "u1" as UserId, "id"], undefined).toEqualTypeOf<UserId | undefined>();
reads(users, "byId.u1.id", undefined).toEqualTypeOf<UserId | undefined>();
reads(users, "limit.low", 1).toEqualTypeOf<number>();
reads(users, ["limit", Level.Low], 1).toEqualTypeOf<number>();
typo(users, "byId.u1.id.brand");

// Types that say nothing
const loose = { a: { b: [1] } };
reads(a<unknown>(loose), "a.b[0]", 1).toEqualTypeOf<unknown>();
reads(a<any>(loose), "a.b[0]", 1).toEqualTypeOf<unknown>();
reads(a<any>(loose), "", loose).toEqualTypeOf<unknown>();
reads(a<object>(loose), "a.b[0]", 1).toEqualTypeOf<unknown>();
reads(a<{}>(loose), "a.b[0]", 1).toEqualTypeOf<unknown>();
reads(a<{ a: any }>(loose), "a", loose.a).toEqualTypeOf<unknown>();
reads(a<{ a?: object | null }>(loose), "a.b[-1]", 1).toEqualTypeOf<unknown>();
reads(a<Record<string, any>>(loose), "a.b.length", 1).toEqualTypeOf<unknown>();
reads(loose, a<string>("a.b[0]"), 1).toEqualTypeOf<unknown>();
reads(loose, a<PropertyKey[]>(["a", "b", 0]), 1).toEqualTypeOf<unknown>();

// Classes and built-ins
class Account {
  readonly owner = { name: "Ann" };
  #cents = 250;
  get balance(): number {
    return this.#cents / 100;
  }
  toString(): string {
    return this.owner.name;
  }
}
const bank = { account: new Account(), since: new Date(0), match: /a/, tags: new Set([1]), run: () => 1 };
reads(bank, "account.owner.name", "Ann").toEqualTypeOf<string>();
reads(bank, "account.balance", 2.5).toEqualTypeOf<number>();
reads(bank, "account.toString", Account.prototype.toString).toEqualTypeOf<() => string>();
reads(bank, "since", new Date(0)).toEqualTypeOf<Date>();
typo(bank, "account.#cents");
typo(bank, "account.constructor");
typo(bank, "since.year");
typo(bank, "run.name");

// Recursion
type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
interface Author {
  name: string;
  books: Book[];
}
interface Book {
  author?: Author;
  extra: Json;
}
const author = a<Author>({ name: "Ann", books: [{ extra: { a: [{ b: 1 }] } }] });
reads(author, "books[0].author.books[0].author.name", undefined).toEqualTypeOf<string | undefined>();
reads(author, "books[0].extra.a[0].b", 1).toEqualTypeOf<Json | undefined>();
typo(author, "books[0].author.books[0].auhtor.name");
