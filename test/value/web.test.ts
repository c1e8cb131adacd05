import { describe, expect, test } from "vitest";
import { get, has, remove, removeIn, set, setIn } from "../../src/index.js";
import { read } from "../../src/read.js";
import { diff, equals } from "../../src/tree.js";

function filled(container, entries) {
  for (const [key, value] of entries) container.append(key, value);
  return container;
}

describe.each([URLSearchParams, Headers, FormData].map((kind) => [kind.name, kind]))("%s", (_, Kind) => {
  const make = (entries = { page: "2", size: "50" }) => filled(new Kind(), Object.entries(entries));

  test("is read by its entries, never by its properties", () => {
    const input = read(make()).coerce;
    expect([input.int("page", 1), input.int("size", 10), input.int("limit", 7)]).toEqual([2, 50, 7]);
    expect(input.keys()).toEqual(["page", "size"]);
    expect(get({ input: make({}) }, "input.size")).toBeUndefined();
    expect(get(make(), "append")).toBeUndefined();
  });

  test("an absent key is undefined, not null", () => {
    expect(get(make(), "limit")).toBeUndefined();
    expect(get(make(), "limit", "10")).toBe("10");
    expect(get(make(), ["no such: key"])).toBeUndefined();
    expect(get(make(), [Symbol("key")])).toBeUndefined();
    expect([has(make(), "page"), has(make(), "limit")]).toEqual([true, false]);
    expect(() => read(make()).string("pag")).toThrow('did you mean "page"');
  });

  test("is written in place", () => {
    const container = make();
    set(container, "page", "3");
    expect(remove(container, "size")).toBe(true);
    expect([...container]).toEqual([["page", "3"]]);
    expect(Object.keys(container)).toEqual([]);
  });

  test("a write below an entry is refused", () => {
    const container = make();
    expect(() => set(container, "filter.name", "x")).toThrow("holds no objects");
    expect(() => set(container, "page.name", "x")).toThrow("holds no objects");
    expect([...container]).toEqual([...make()]);
  });

  test("is copied with its repeated keys", () => {
    const container = filled(make(), [
      ["tag", "a"],
      ["tag", "b"],
    ]);
    const before = [...container];
    const copy = setIn(container, "page", "3");
    expect(copy).toBeInstanceOf(Kind);
    expect([...copy]).toEqual(before.map(([key, value]) => [key, key === "page" ? "3" : value]));
    expect(removeIn(container, "page").has("page")).toBe(false);
    expect([...container]).toEqual(before);
  });

  test("compares by its entries, repeated keys too", () => {
    expect(equals(make(), make({ size: "50", page: "2" }))).toBe(true);
    expect(diff(make(), make({ page: "3", size: "50" }))).toMatchObject([{ path: "page", before: "2", after: "3" }]);
    expect(equals(make(), filled(make(), [["page", "3"]]))).toBe(false);
    expect(diff(make(), filled(make(), [["page", "3"]]))).toHaveLength(1);
  });
});

test("a header is found in any case", () => {
  const request = new Request("http://localhost/", { headers: { "Content-Length": "12" } });
  expect(read(request).coerce.int("headers.content-length")).toBe(12);
  expect(get(request, "headers.Content-Length")).toBe("12");
});

test("the search of a URL is read and written through the URL", () => {
  const url = new URL("http://localhost/?page=2");
  set(url, "searchParams.page", "3");
  expect([get(url, "searchParams.page"), url.search]).toEqual(["3", "?page=3"]);
  expect(() => setIn(url, "searchParams.page", "4")).toThrow("cannot be copied");
  expect(url.search).toBe("?page=3");
});

test("a file in a form is entered", () => {
  const form = filled(new FormData(), [["avatar", new File(["abc"], "me.png")]]);
  expect([get(form, "avatar.name"), get(form, "avatar.size")]).toEqual(["me.png", 3]);
});
