import { expect, test } from "vitest";
import { outline } from "../../src/runtime/query/outline.js";
import type { Segment } from "../../src/runtime/query/plan.js";
import { failure } from "../support/failure.js";

function spell({ deep, selectors }: Segment): string {
  const spelled = selectors.map((each) => (typeof each === "object" ? "?" : each === true ? "*" : each));
  return `${deep ? "//" : "/"}${spelled.join()}`;
}

/** Each key as it is written, after what it applies to. */
function keysIn(text: string): string[] {
  return outline(text).keys.map(
    ({ parent, deep, start, end }) => `${parent.map(spell).join("")}${deep ? ".." : ">"}${text.slice(start, end)}`,
  );
}

test.each([
  ["a.b[0]", [">a", "/a>b", "/a/b>0"]],
  ["$.a[ 'b c' , -1, 1:2 ]..d", [">a", "/a>'b c'", "/a>-1", "/a/b c,-1,?..d"]],
  ["a[ b , c ][*].d", [">a", "/a>b", "/a>c", "/a/b,c/*>d"]],
  ["a[?@.b == $.c && !(length(@.d) in $list)].e", [">a", "/a/*>b", ">c", "/a/*>d", "/a/?>e"]],
  ["..[?count(@.a[?match(@.b, 'x.y')]) > 1]", ["//*>a", "//*/a/*>b"]],
])("the keys of %s", (text, keys) => expect(keysIn(text)).toEqual(keys));

test("a key comes without its quotes and escapes", () => {
  expect(outline("$['a\\tb'][1]")).toMatchObject({ rooted: true, keys: [{ key: "a\tb" }, { key: 1 }] });
});

test("malformed text throws", () => expect(failure(() => outline("a[?@.b ==")).code).toBe("syntax"));
