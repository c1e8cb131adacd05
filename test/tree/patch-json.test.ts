import fc from "fast-check";
import jsonPatch from "fast-json-patch";
import { expect, it } from "vitest";
import { applyPatch, diff, toPatch } from "../../src/tree.js";

const asJson = (value: unknown) => JSON.parse(JSON.stringify(value));

class Money {
  constructor(public cents: unknown) {}
  toJSON() {
    return { amount: this.cents };
  }
}

const { data } = fc.letrec((tie) => {
  const entries = fc.array(fc.tuple(fc.constantFrom("a", "b", "0", "a/~", ""), tie("value")), { maxLength: 3 });
  const leaves = [undefined, undefined, null, 1, "a", Number.NaN, new Date(0), Symbol(), () => 1, new Array(2)];
  const object = entries.map(Object.fromEntries);
  const rare = fc.oneof(
    entries.map((list) => new Map(list)),
    tie("value").map((value) => new Money(value)),
  );
  const array = fc.array(tie("value"), { maxLength: 3 });
  return {
    value: fc.oneof({ maxDepth: 3 }, fc.constantFrom<unknown>(...leaves), array, object, rare),
    data: fc.oneof(object, array),
  };
});

it.each<[unknown, unknown, unknown[]]>([
  [{ nick: "a" }, { nick: undefined }, [{ op: "remove", path: "/nick" }]],
  [{ nick: undefined }, { nick: "a" }, [{ op: "add", path: "/nick", value: "a" }]],
  [{}, { nick: undefined }, []],
  [{ nick: undefined }, {}, []],
  [["a"], [undefined], [{ op: "replace", path: "/0", value: null }]],
  [[new Money([1, 2])], [new Money([3, 4])], [{ op: "replace", path: "/0", value: { amount: [3, 4] } }]],
])("the patch from %o to %o is valid as JSON, and exact in memory", (before, after, sent) => {
  const patch = toPatch(diff(before, after));
  expect(asJson(patch)).toEqual(sent);
  expect(applyPatch(before, patch)).toStrictEqual(after);
});

it.each<[string, (patch: unknown[]) => unknown[]]>([
  ["as it is", (patch) => patch],
  ["in another list", (patch) => [...patch]],
])("a patch sent as JSON %s turns the JSON of one side into that of the other", (_, wrap) => {
  const arrives = (before: unknown, after: unknown): void => {
    const sent = asJson(wrap(toPatch(diff(before, after))));
    expect(jsonPatch.applyPatch(asJson(before), sent, true).newDocument).toEqual(asJson(after));
    expect(applyPatch(asJson(before), sent)).toEqual(asJson(after));
  };
  fc.assert(fc.property(data, data, arrives), { seed: 14, numRuns: 5000 });
});
