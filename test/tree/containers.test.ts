import { runInNewContext } from "node:vm";
import { makeAutoObservable, observable, toJS } from "mobx";
import mongoose from "mongoose";
import { describe, expect, it } from "vitest";
import { zodValidator } from "../../bench/infer/validators.js";
import { get } from "../../src/index.js";
import * as tree from "../../src/tree.js";
import { failure } from "../support/failure.js";

const { applyPatch, check, diff, equals, flatten, inferType, merge, mergePatch, omit, pick, toPatch, unflatten } = tree;

const login = { name: "ann", pin: "secret" };

function pathsOf(data: unknown): string[] {
  const paths: string[] = [];
  tree.walk(data, { enter: ({ path }) => paths.push(path) });
  return paths.slice(1);
}

function filled(container: { append(key: string, value: string): void }, entries = Object.entries(login)): unknown {
  for (const [key, value] of entries) container.append(key, value);
  return container;
}

const entriesIn = (container: unknown) => [...(container as Map<string, unknown>)];

/** Each way to get a copy without the key `pin`. */
const drops: [string, (data: unknown) => unknown][] = [
  ["omit", (data) => omit(data, ["pin"])],
  ["mergePatch", (data) => mergePatch(data, { pin: null })],
  ["applyPatch", (data) => applyPatch(data, [{ op: "remove", path: "/pin" }])],
];

const User = mongoose.model(
  "User",
  new mongoose.Schema(
    {
      name: String,
      pin: String,
      home: { city: String, pin: String },
      keys: { type: Map, of: String },
      cards: [new mongoose.Schema({ pin: String }, { _id: false })],
    },
    { _id: false, toJSON: { transform: ({ name }) => ({ name }) } },
  ),
);
const stored = { ...login, home: { city: "Oslo", pin: "secret" }, keys: login, cards: [{ pin: "secret" }] };
const loadUser = () => User.hydrate(structuredClone(stored));

const copyable: [string, () => unknown][] = [
  ["URLSearchParams", () => filled(new URLSearchParams())],
  ["Headers", () => filled(new Headers())],
  ["FormData", () => filled(new FormData())],
  ["a Map of another realm", () => runInNewContext("new Map(Object.entries(login))", { login })],
];
const uncopyable: [string, () => unknown][] = [
  ["a MobX map", () => observable.map(login)],
  ["a Mongoose map", () => loadUser().keys],
];

describe.each([...copyable, ...uncopyable])("%s", (_, make) => {
  it("is walked, checked and picked by its entries", () => {
    expect(pathsOf({ at: make() })).toEqual(["at", "at.name", "at.pin"]);
    expect(check(make(), new Map([["any", 1]]))).toMatchObject([{ path: "name" }, { path: "pin" }]);
    expect(entriesIn(pick(make(), ["name", "other"]))).toEqual([["name", "ann"]]);
    expect(unflatten(make() as object)).toEqual(login);
  });

  it("is one value to flatten and merge", () => {
    const at = make();
    expect(flatten({ at }).at).toBe(at);
    expect(get(merge({ at: { other: 1 } }, { at }), "at")).toBe(at);
  });

  it("passes the zod schema that is inferred from it", () => {
    const fits = zodValidator(inferType([{ at: make() }], { as: "zod" }));
    expect([fits({ at: make() }), fits({ at: 1 })]).toEqual([true, false]);
  });
});

describe.each(copyable)("%s", (_, make) => {
  it.each(drops)("loses a key in the copy that %s makes", (_, drop) => {
    const container = make();
    const copy = drop(container);
    expect([entriesIn(copy), entriesIn(container)]).toEqual([[["name", "ann"]], Object.entries(login)]);
    expect(Object.getPrototypeOf(copy)).toBe(Object.getPrototypeOf(container));
  });

  it("is patched entry by entry", () => {
    const after = mergePatch(make(), { name: "bo", pin: null, role: "admin" });
    expect(Object.fromEntries(entriesIn(after))).toEqual({ name: "bo", role: "admin" });
    expect(equals(applyPatch(make(), toPatch(diff(make(), after))), after)).toBe(true);
  });
});

describe.each(uncopyable)("%s", (_, make) => {
  it.each(drops)("is refused by %s, and stays", (_, drop) => {
    const container = make();
    expect(failure(() => drop(container)).message).toContain("cannot be copied");
    expect(entriesIn(container)).toEqual(Object.entries(login));
  });

  it("has the type Map", () => {
    expect(inferType([make()])).toBe("export type Root = Map<string, string>;\n");
  });
});

describe.each([URLSearchParams, Headers, FormData])("%o", (Kind) => {
  it("keeps its class and its repeated keys in pick and omit", () => {
    const tags = [
      ["tag", "a"],
      ["tag", "b"],
    ] as [string, string][];
    const container = filled(new Kind(), [...tags, ["pin", "secret"]]);
    for (const copy of [pick(container, ["tag", "tag", "pin.length"]), omit(container, ["pin"])]) {
      expect(copy).toBeInstanceOf(Kind);
      expect(entriesIn(copy)).toEqual(entriesIn(filled(new Kind(), tags)));
    }
  });

  it("takes no patch that it would store as other text", () => {
    expect(failure(() => mergePatch(new Kind(), { a: { b: 1 } })).message).toContain("holds only text");
    expect(failure(() => applyPatch(new Kind(), [{ op: "add", path: "/a", value: null }])).code).toBe("refused");
    expect(get(mergePatch(new Kind(), { page: 2 }), "page")).toBe("2");
  });
});

it("finds a header in any case", () => {
  const headers = new Headers({ authorization: "secret", accept: "*/*" });
  expect([...pick(headers, ["Accept"])]).toEqual([["accept", "*/*"]]);
  expect([...omit(headers, ["Authorization"])]).toEqual([["accept", "*/*"]]);
});

it("takes a form's file only whole", () => {
  const form = mergePatch(new FormData(), { avatar: new File(["abc"], "me.png") });
  expect(get(pick(form, ["avatar"]), "avatar.size")).toBe(3);
  expect(failure(() => pick(form, ["avatar.name"])).message).toContain("only as a whole");
});

it("unflattens a form, but no key that repeats or is no path", () => {
  expect(unflatten(new URLSearchParams("user[name]=Ann&tags[0]=a"))).toEqual({ user: { name: "Ann" }, tags: ["a"] });
  expect(failure(() => unflatten(new URLSearchParams("a=1&a=2"))).message).toContain("already set");
  expect(failure(() => unflatten(new Map([[1, 1]]))).message).toContain("a key that is no string");
});

class Store {
  name = "ann";
  pin = "secret";
  constructor() {
    makeAutoObservable(this);
  }
}

describe.each<[string, () => unknown]>([
  ["a MobX object", () => observable(login)],
  ["a MobX store", () => new Store()],
  ["an object of another realm", () => runInNewContext("({ ...login })", { login })],
])("%s", (_, make) => {
  it("is read as a plain object is", () => {
    expect([pathsOf(make()), check(make(), login), inferType([make()])]).toEqual([
      ["name", "pin"],
      [],
      inferType([login]),
    ]);
    expect({ ...(merge({ role: "admin" }, make()) as object) }).toEqual({ role: "admin", ...login });
  });

  it.each(drops)("loses a key in the copy that %s makes", (_, drop) => {
    const data = make();
    expect(JSON.stringify(drop(data))).toBe('{"name":"ann"}');
    expect({ ...(toJS(data) as object) }).toEqual(login);
  });
});

describe("a Mongoose document", () => {
  const plain = { ...stored, keys: new Map(Object.entries(login)) };

  it("is read by its data, not by its internals", () => {
    expect(pathsOf(loadUser()).sort()).toEqual(pathsOf(plain).sort());
    expect([check(loadUser(), plain), check(plain, loadUser())]).toEqual([[], []]);
    expect(inferType([loadUser()]).split("\n").sort()).toEqual(inferType([plain]).split("\n").sort());
    expect(pick(loadUser() as unknown, ["name", "home.city"])).toEqual({ name: "ann", home: { city: "Oslo" } });
    expect(() => applyPatch(loadUser(), [{ op: "test", path: "/home/city", value: "Oslo" }])).not.toThrow();
  });

  it("is compared by its data", () => {
    const moved = loadUser().set("home.city", "Bergen").set("cards.0.pin", "other");
    expect([equals(loadUser(), loadUser()), equals(loadUser(), moved)]).toEqual([true, false]);
    expect(
      diff(loadUser(), moved)
        .map(({ path }) => path)
        .sort(),
    ).toEqual(["cards[0].pin", "home.city"]);
  });

  it.each(["pin", "home.pin", "keys.pin", "cards[0].pin", "cards[0]"])("is refused by omit at %s", (path) => {
    const user = loadUser();
    expect(failure(() => omit({ user } as unknown, [`user.${path}`])).code).toBe("refused");
    expect([user.isModified(), user.toObject()]).toEqual([false, plain]);
  });

  it.each<[string, (data: unknown) => unknown]>([
    ...drops,
    ["merge, as the first source", (data) => merge(data, { name: "bo" })],
    ["merge, as a later source", (data) => merge({ role: "admin" }, data)],
  ])("is refused by %s", (_, change) => {
    const user = loadUser();
    for (const part of [user, user.home, user.cards[0]]) expect(failure(() => change(part)).code).toBe("refused");
    expect(user.isModified()).toBe(false);
  });

  it("can be copied after toObject", () => {
    expect(JSON.stringify(omit(loadUser().toObject(), ["pin", "home.pin", "cards[0].pin"]))).not.toContain("secret");
  });
});

describe("a key that is inherited", () => {
  class Account {
    _login = login;
    get pin() {
      return this._login.pin;
    }
    get login() {
      return this._login;
    }
    close() {}
  }

  it.each(drops)("is not left in by %s", (_, drop) => {
    const shadowed = Object.defineProperty(new Account(), "pin", { value: "other", configurable: true });
    for (const data of [new Account(), shadowed, Object.create(login)]) {
      expect(failure(() => drop(data))).toMatchObject({ path: "pin" });
    }
  });

  it("is refused on the way too, if the field behind the getter would be copied", () => {
    expect(failure(() => omit(new Account(), ["login.pin"])).message).toContain("has a getter on this path");
    expect(omit(new Account(), ["_login.pin"]).login).toEqual({ name: "ann" });
  });

  it("is replaced on the way, if that field is private", () => {
    class Vault {
      #login = login;
      get login() {
        return this.#login;
      }
    }
    expect(omit(new Vault(), ["login.pin"]).login).toEqual({ name: "ann" });
  });

  it("may stay if it is a method, or an error's name", () => {
    const data: unknown = { account: new Account(), error: new Error("late") };
    expect(omit(data, ["account.close", "error.name"])).toBe(data);
  });
});
