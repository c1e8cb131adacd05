import { observable, runInAction } from "mobx";
import { describe, expect, test } from "vitest";
import { omitAll, query, removeAll, updateAll, updateAllIn } from "../../src/query.js";
import { failure } from "../support/failure.js";

const headers = () => new Headers({ Authorization: "secret", Accept: "text/html" });
const search = () => new URLSearchParams("tag=a&token=secret&tag=b&0=first");
const users = () => observable.map({ ann: { id: 1, pin: "1" }, bo: { id: 2, pin: "2" } });

describe("a filter", () => {
  test("reads the entries of keyed containers", () => {
    expect(query([search()], "[?@.tag in ['a'] && match(@.token, '(?i)S\\\\w+')].token")).toEqual(["secret"]);
    expect(query([headers()], "[?@.ACCEPT && !@.cookie && length(@) == 2].accept")).toEqual(["text/html"]);
  });

  test("takes MobX's arrays and sets for lists", () => {
    expect(query(users(), "[?@.id in $ids].pin", { ids: observable([2]) })).toEqual(["2"]);
    expect(query(users(), "[?@.id in $ids].pin", { ids: observable.set([1]) })).toEqual(["1"]);
  });
});

describe("a copy", () => {
  test("of a web container keeps its class and its repeated keys, and leaves the original alone", () => {
    const request = { headers: headers(), search: search() };
    const shown = omitAll(request, ["headers.Authorization", "..token"]);
    expect([...shown.headers]).toEqual([["accept", "text/html"]]);
    expect(String(shown.search)).toBe("tag=a&tag=b&0=first");
    expect(String(updateAllIn(request, "search.token", () => "x").search)).toBe("tag=a&token=x&tag=b&0=first");
    expect([[...request.headers], String(request.search)]).toEqual([[...headers()], String(search())]);
  });

  test("of a MobX map is refused, where a write in place is not", () => {
    const store = users();
    expect(failure(() => omitAll(store, ["*.pin"])).code).toBe("refused");
    expect(failure(() => updateAllIn(store, "*.pin", () => "")).code).toBe("refused");
    runInAction(() => removeAll(store, "[?@.id in [1]]"));
    expect([...store.keys()]).toEqual(["bo"]);
  });
});

test("two spellings of a web container's key are one place", () => {
  const both = "['Authorization', 'authorization']";
  expect([...omitAll(headers(), ["Authorization", "..authorization"])]).toEqual([["accept", "text/html"]]);
  expect(String(omitAll(search(), ["[0]", "['0']"]))).toBe("tag=a&token=secret&tag=b");
  expect([removeAll(headers(), both), updateAll(headers(), both, (old) => old)]).toEqual([1, 1]);
  const seen: string[] = [];
  updateAllIn(headers(), both, (old) => String(seen.push(old)));
  expect(seen).toEqual(["secret"]);
});
