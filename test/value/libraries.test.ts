import { ObjectId } from "bson-5";
import { autorun, configure, isObservable, makeAutoObservable, observable } from "mobx";
import mongoose from "mongoose";
import { describe, expect, test } from "vitest";
import { get, getOrThrow, has, remove, removeIn, set, setIn, update } from "../../src/index.js";
import { query, queryEntries, removeAll } from "../../src/query.js";
import { read } from "../../src/read.js";
import { diff, equals } from "../../src/tree.js";

describe("MobX", () => {
  configure({ enforceActions: "never" });
  const makeStore = () => observable({ stock: new Map([["tea", 1]]), shelves: new Map([[7, { items: 2 }]]) });

  test("a map is read by its entries", () => {
    const store = makeStore();
    expect(get(store, "stock.tea")).toBe(1);
    expect(get(store, "shelves[7].items")).toBe(2);
    expect([get(store, "stock.size"), get(store, "stock.data_"), get(store, "stock.get")]).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
    expect([has(store, "stock.tea"), has(store, "stock.size")]).toEqual([true, false]);
    expect(() => getOrThrow(store, "stock.tee")).toThrow('did you mean "tea"');
    expect(read(store).record("stock", (count) => count.int())).toEqual({ tea: 1 });
  });

  test("a write reaches the map and its observers, and adds no property", () => {
    const store = makeStore();
    const seen = [];
    const stop = autorun(() => seen.push(get(store, "stock.rice")));
    set(store, "stock.rice", 5);
    update(store, "stock.rice", (count = 0) => count + 1);
    expect(remove(store, "stock.rice")).toBe(true);
    stop();
    expect(seen).toEqual([undefined, 5, 6, undefined]);
    expect(Object.hasOwn(store.stock, "rice")).toBe(false);
  });

  test("a parent that a write creates in a map is observable and holds the value", () => {
    const store = makeStore();
    set(store, "shelves[8].items", 3);
    expect(isObservable(store.shelves.get(8))).toBe(true);
    expect(store.shelves.get(8).items).toBe(3);
  });

  test("a copy of a map is refused, and the map stays", () => {
    const store = makeStore();
    expect(() => setIn(store, "stock.tea", 2)).toThrow("cannot be copied");
    expect(() => removeIn(store, "stock.tea")).toThrow("cannot be copied");
    expect([...store.stock]).toEqual([["tea", 1]]);
  });

  test("a copy of a class's store is refused, since its computed values would be the original's", () => {
    class Cart {
      items = 1;
      constructor() {
        makeAutoObservable(this);
      }
      get total() {
        return this.items * 5;
      }
    }
    const cart = new Cart();
    expect(() => setIn(cart, "items", 2)).toThrow("cannot be copied");
    expect(set(cart, "items", 2).total).toBe(10);
    expect(setIn(observable({ items: 1 }), "items", 2)).toEqual({ items: 2 });
  });

  test("a key of an observable object is deleted, though the object has a toJSON", () => {
    const store = observable({ note: "a", toJSON: () => ({}) });
    expect([remove(store, "note"), "note" in store]).toEqual([true, false]);
  });

  test("maps compare by their entries", () => {
    expect(equals(makeStore().stock, new Map([["tea", 1]]))).toBe(true);
    expect(diff(makeStore(), set(makeStore(), "stock.tea", 2))).toMatchObject([
      { path: "stock.tea", before: 1, after: 2 },
    ]);
  });
});

describe("Mongoose", () => {
  const Shop = mongoose.model(
    "Shop",
    new mongoose.Schema({ name: String, address: { city: String }, stock: { type: Map, of: Number } }),
  );
  const makeShop = () => Shop.hydrate({ name: "Corner", address: { city: "Oslo" }, stock: { tea: 1 } });

  test("a write in place is one that the document would save", () => {
    const shop = makeShop();
    expect(get(shop, "stock.tea")).toBe(1);
    set(shop, "stock.tea", 2);
    set(shop, "stock.rice", 3);
    set(shop, "address.city", "Bergen");
    expect(shop.getChanges().$set).toEqual({ "stock.tea": 2, "stock.rice": 3, "address.city": "Bergen" });
    expect(remove(shop, "stock.tea")).toBe(true);
    expect([...shop.stock.keys()]).toEqual(["rice"]);
  });

  test.each(["name", "address.city", "stock.tea"])("setIn at %s is refused, and the document stays", (path) => {
    const shop = makeShop();
    expect(() => setIn(shop, path, 2)).toThrow("cannot be copied");
    expect(shop.isModified()).toBe(false);
    expect(shop.toObject()).toEqual(makeShop().toObject());
  });

  test.each(["name", "address.city"])("removing %s is a change that the document would save", (path) => {
    const shop = makeShop();
    expect(() => removeIn(shop, path)).toThrow("cannot be copied");
    expect([remove(shop, path), remove(shop, path)]).toEqual([true, false]);
    expect(get(shop.toObject(), path)).toBeUndefined();
    expect(shop.getChanges()).toEqual({ $unset: { [path]: 1 } });
  });

  test.each(["name", "address.city"])("removeAll unsets %s in each document", (path) => {
    const shops = [makeShop(), makeShop()];
    expect(removeAll(shops, `[*].${path}`)).toBe(2);
    expect(shops.map((shop) => get(shop.toObject(), path))).toEqual([undefined, undefined]);
  });

  test("a wildcard and a descent see a document's data, not its library's properties", () => {
    const shop = new Shop({ name: "Corner", address: { city: "Oslo" }, stock: {} });
    const paths = queryEntries(shop, "*").map(({ path }) => path);
    expect(paths.toSorted()).toEqual(["_id", "address", "id", "name", "stock"]);
    expect(query(shop, "..city")).toEqual(["Oslo"]);
    expect(query([shop], "[?length(@) == 5].name")).toEqual(["Corner"]);
  });

  test("a reader lists a document's data, not its library's properties", () => {
    const shop = read(new Shop({ name: "Corner", address: { city: "Oslo" }, stock: {} }));
    expect(shop.keys().toSorted()).toEqual(["_id", "address", "id", "name", "stock"]);
    expect(shop.record((field) => field.kind())).toMatchObject({ name: "string", address: "object", stock: "map" });
    expect(() => shop.string("nmae")).toThrow('did you mean "name"');
  });

  test("a part of a document is refused too", () => {
    const shop = makeShop();
    expect(() => setIn(shop.stock, "tea", 2)).toThrow("cannot be copied");
    expect(() => setIn(shop.address, "city", "Bergen")).toThrow("cannot be copied");
    expect(shop.isModified()).toBe(false);
  });

  test("what toObject gives can be copied", () => {
    const plain = makeShop().toObject();
    expect(setIn(plain, "stock.tea", 2).stock.get("tea")).toBe(2);
    expect(plain.stock.get("tea")).toBe(1);
  });
});

describe("bson", () => {
  const one = "507f1f77bcf86cd799439011";
  const other = "507f1f77bcf86cd799439012";

  test.each([
    ["5, whose bytes are under a symbol", ObjectId],
    ["6", mongoose.Types.ObjectId],
  ])("the ObjectIds of version %s", (_, Id) => {
    expect(equals(new Id(one), new Id(one))).toBe(true);
    expect(equals(new Id(one), new Id(other))).toBe(false);
    expect(diff({ id: new Id(one) }, { id: new Id(one) })).toEqual([]);
    expect(diff({ id: new Id(one) }, { id: new Id(other) })).toHaveLength(1);
  });
});
