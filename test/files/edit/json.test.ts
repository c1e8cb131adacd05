import { add, copy, edits, move, refusals, remove, replace } from "./cases.js";

const pretty = '{\n\t"a": 1, // one\n\t// about b\n\t"b": 1.10 /* two */\n}\n';

edits("json", [
  [
    '{"a":   1, "id": 12345678901234567890, "2": "\\u00e9"}',
    replace("/a", 2),
    '{"a":   2, "id": 12345678901234567890, "2": "\\u00e9"}',
  ],
  [pretty, replace("/b", 1.1), pretty],
  [
    pretty,
    replace("/a", { x: [1] }),
    '{\n\t"a": {\n\t\t"x": [\n\t\t\t1\n\t\t]\n\t}, // one\n\t// about b\n\t"b": 1.10 /* two */\n}\n',
  ],
  [
    pretty,
    add("/c", 2n ** 64n),
    '{\n\t"a": 1, // one\n\t// about b\n\t"b": 1.10, /* two */\n\t"c": 18446744073709551616\n}\n',
  ],
  [pretty, remove("/a"), '{\n\t// about b\n\t"b": 1.10 /* two */\n}\n'],
  [pretty, remove("/b"), '{\n\t"a": 1 // one\n\t// about b\n}\n'],
  [pretty, move("/a", "/z"), pretty.replace('"a"', '"z"')],
  [pretty, replace("", { b: 1.1, a: 5 }), pretty.replace(": 1,", ": 5,")],
  ["[\n  1,\n  2,\n]", add("/-", 3), "[\n  1,\n  2,\n  3,\n]"],
  ["[\n  // first\n  1\n]", add("/0", 0), "[\n  0,\n  // first\n  1\n]"],
  ["[\n  1, // a\n  1, // b\n  1 // c\n]", remove("/1"), "[\n  1, // a\n  1 // c\n]"],
  ["[\n  1, 2,\n  3, 4\n]", [remove("/3"), remove("/2")], "[\n  1, 2\n]"],
  ['[\n  { "a": 1 }\n]', add("/-", { a: [2] }), '[\n  { "a": 1 },\n  { "a": [2] }\n]'],
  ['/*\n "x":1\n*/\n{\n\t"a": 1\n}', replace("/a", { b: 1 }), '/*\n "x":1\n*/\n{\n\t"a": {\n\t\t"b": 1\n\t}\n}'],
  ["[1, 2, 3]", remove("/0"), "[2, 3]"],
  ["[1, 2, 3]", [remove("/2"), add("/1", 9)], "[1, 9, 2]"],
  ['{ "a": 1 }', [remove("/a"), add("/b", 2)], '{ "b": 2 }'],
  ['{\n  "a": [\n    1\n  ]\n}', remove("/a/0"), '{\n  "a": []\n}'],
  ['{\n    "a": {}\n}', add("/a/b", 1), '{\n    "a": {\n        "b": 1\n    }\n}'],
  ['{"a":1}', add("/b", { c: [1, 2] }), '{"a":1,"b":{"c":[1,2]}}'],
  ['{"a": [1.10, 1e3]}', copy("/a", "/b"), '{"a": [1.10, 1e3], "b": [1.10, 1e3]}'],
  ['{"a": 1.10}', [{ op: "test", path: "/a", value: 1.1 }, add("/__proto__", 1)], '{"a": 1.10, "__proto__": 1}'],
  ['{"a": 1, "a": 2, "b": 3}', replace("/b", 4), '{"a": 1, "a": 2, "b": 4}'],
]);

edits("jsonl", [
  ['{"a":1.0}\n\n{"a":2}\n', replace("/1/a", { b: 1 }), '{"a":1.0}\n\n{"a":{"b":1}}\n'],
  ['{"a":1}\n{"a":2}', [remove("/0"), add("/-", { a: 3 })], '{"a":2}\n{"a":3}'],
  ["", add("/-", [1]), "[1]\n"],
]);

refusals("json", [
  ['{"a": 1, "a": 2}', replace("/a", 3), 'duplicate key "a"'],
  ['{"a": 1, "a": 2}', replace("/a", 2), 'duplicate key "a"'],
  ['{"a": {}, "a": {"b": 1}}', remove("/a/b"), 'duplicate key "a"'],
  ['{"a": 1, "a": 2}', remove("/a"), 'duplicate key "a"'],
  ['{"a": [\n1 // why\n]}', replace("/a", 1), "line 2, column 3: the edit would drop this comment"],
  ['{"a": 1.10}', replace("/a/text", 1), 'No value at "a.text"'],
  ['{"a": 1}', [replace("/a", 2), { op: "test", path: "/a", value: 1 }], "Operation 1"],
  ['{"a": 1}', add("/b", Number.NaN), "NaN"],
  ['{"a": 1}', add("b", 1), "Operation 0"],
  ['{"a": 1}', null as never, "Operation 0"],
  ['{"a": ', add("/b", 1), "Invalid JSON"],
]);
