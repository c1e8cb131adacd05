import { describe } from "vitest";
import { add, copy, edits, move, refusals, remove, replace } from "./cases.js";

const rest = "b: 'x'\nv: 1.10\n\nid: 12345678901234567890\n";

edits("yaml", [
  [`a:   1 # why\n${rest}`, replace("/a", 2), `a:   2 # why\n${rest}`],
  [
    "a: 'x'\nb: \"x\"\nc: x",
    [replace("/a", "it's"), replace("/b", "y"), replace("/c", "no")],
    "a: 'it''s'\nb: \"y\"\nc: \"no\"",
  ],
  ["a: 1 # why\nb: 2\n", replace("/a", { x: [1] }), "a: # why\n  x:\n    - 1\nb: 2\n"],
  ["a: # why\n  x: 1\nb: 2\n", replace("/a", 5), "a: 5 # why\nb: 2\n"],
  ["a:   # why\nb:\n", [replace("/a", 1), replace("/b", [1])], "a: 1   # why\nb:\n  - 1\n"],
  ["a: | # why\n  x\n\nb: 2\n", replace("/a", "y\nz\n"), "a: | # why\n  y\n  z\n\nb: 2\n"],
  ["a: 1\n    # stray\nb: 2\n", replace("/a", "y\nz\n"), 'a: "y\\nz\\n"\n    # stray\nb: 2\n'],
  [
    "a: !Ref x\nb: !!str 1\nc:\n- !!str 1\n",
    [replace("/a", "z"), replace("/b", 2), replace("/c/0", 2)],
    "a: !Ref z\nb: 2\nc:\n- 2\n",
  ],
  ["a:\n    x: 1 # why\n# end\n", add("/a/z", { p: 1 }), "a:\n    x: 1 # why\n    z:\n        p: 1\n# end\n"],
  ["a:\n- 1\nb:\n  x: 1\n  # inner\n", add("/c", [2]), "a:\n- 1\nb:\n  x: 1\n  # inner\nc:\n- 2\n"],
  ["- a: 1\n  b: 2\n", [add("/-", { a: 3, b: 4 }), add("/0", 0)], "- 0\n- a: 1\n  b: 2\n- a: 3\n  b: 4\n"],
  ["- a: 1 # one\n  b: 2 # two\n", remove("/0/a"), "- b: 2 # two\n"],
  ["a: &x # why\n\n    b: 1\n", add("/c", { d: 1 }), "a: &x # why\n\n    b: 1\nc:\n    d: 1\n"],
  ["a:\n# why\n- 1\n", add("/c", [2]), "a:\n# why\n- 1\nc:\n- 2\n"],
  ["a: [k: 1]\n", replace("/a/0/k", 2), "a: [k: 2]\n"],
  ["- a: 1\n- 2\n", remove("/0/a"), "- {}\n- 2\n"],
  ["a: # why\n  - 1\nb: 2", remove("/a/0"), "a: [] # why\nb: 2"],
  ["# top\na:\n  x: 1 # inner\n# about b\nb: 2\n", remove("/a"), "# top\n# about b\nb: 2\n"],
  ["a: 1\nb: 2", remove("/b"), "a: 1"],
  ["a: [1, 2] # why\nb: {}\n", [add("/a/-", "x, y"), add("/b/c", 1)], 'a: [1, 2, "x, y"] # why\nb: { c: 1 }\n'],
  ["a: 1.10 # why\nb: 2\n", move("/a", "/z"), "z: 1.10 # why\nb: 2\n"],
  ["a: 0x1F\nb:\n  c: 1\n", move("/a", "/b/a"), "b:\n  c: 1\n  a: 0x1F\n"],
  ["a:\n  - x # one\n  - z # two\n", replace("/a", ["x", "w", "z"]), "a:\n  - x # one\n  - w\n  - z # two\n"],
  ["- x # one\n- z # two\n", replace("", ["v", "x", "z", "w"]), "- v\n- x # one\n- z # two\n- w\n"],
  ["- v\n- 'x' # one\n- w\n", replace("", ["x"]), "- 'x' # one\n"],
  ["a: 1", add("/b", "x\nz\n"), "a: 1\nb: |\n  x\n  z\n"],
  ["a: |\n  x\nb: 1", remove("/b"), "a: |\n  x\n"],
  ["b: 1\na: |\n  x", replace("/b", 2), "b: 2\na: |\n  x"],
  ["# only\n", add("", { a: 1 }), "# only\na: 1\n"],
  ["---\na: 1\n---\n", replace("/a", 2), "---\na: 2\n---\n"],
  ["a: 1\n---\na: 2\n", [replace("/1/a", 3), add("/-", { a: 4 })], "a: 1\n---\na: 3\n---\na: 4\n"],
  ["a: 1\n---\na: 2\n---\na: 3\n", remove("/1"), "a: 1\n---\na: 3\n"],
]);

refusals("yaml", [
  ["a:\n  x: 1 # why\n", replace("/a", 1), "line 2, column 8: the edit would drop this comment"],
  ["a: 1 # why\nb: {}\n", move("/a", "/b/a"), "drop this comment"],
  ["a: 1\n---\na: 2\n", replace("/a", 3), "2 documents"],
  ["a: [k: 1]\n", add("/a/0/j", 2), "no braces of its own"],
  ["a: !Ref x\n", replace("/a", 1), "make it by hand"],
]);

describe("a value that is written anew keeps its tags and its words", () => {
  const tagged = "a: &t !If\n  - !Ref x\n  - !Sub $x, z\n  - yes\n";
  const flow = '!If [!Ref x, !Sub "$x, z", yes';

  edits("yaml", [
    ["a: !Ref x\nb:\n  c: 1\n", move("/a", "/b/a"), "b:\n  c: 1\n  a: !Ref x\n"],
    ["a: !Ref x\nb: !Sub z\n", copy("/a", "/b"), "a: !Ref x\nb: !Ref x\n"],
    ['a: !!int "5"\nb: [1]\n', copy("/a", "/b/-"), 'a: !!int "5"\nb: [1, !!int "5"]\n'],
    ["a: !vault |\n  x\n", copy("/a", "/b"), 'a: !vault |\n  x\nb: !vault "x\\n"\n'],
    [
      "a: [no, 'no', 2001-01-01]\n",
      copy("/a", "/b"),
      "a: [no, 'no', 2001-01-01]\nb:\n  - no\n  - \"no\"\n  - 2001-01-01\n",
    ],
    [tagged, copy("/a", "/b"), `${tagged}b: ${flow}]\n`],
    [`${tagged}b: [1]\n`, copy("/a", "/b"), `${tagged}b: ${flow}]\n`],
    [`${tagged}b: *t\n`, add("/b/-", 1), `${tagged}b: ${flow}, 1]\n`],
    [tagged, add("/a/-", 1), `${tagged}  - 1\n`],
  ]);
});

describe("anchors", () => {
  const base = "base: &b\n  x: 1.0\n  deep: {v: 1.10}\n";
  const merged = `${base}one:\n  <<: *b\ntwo:\n  <<: *b\n`;

  edits("yaml", [
    [merged, replace("/two/x", 2), `${merged}  x: 2\n`],
    [merged, add("/two/deep/w", 2), `${merged}  deep:\n    v: 1.10\n    w: 2\n`],
    [`${base}one: *b # why\n`, replace("/one/x", 2), `${base}one: # why\n  x: 2\n  deep:\n    v: 1.10\n`],
    [merged, ["base", "one", "two"].map((key) => replace(`/${key}/x`, 2)), merged.replace("1.0", "2")],
    [merged, ["base", "one", "two"].map((key) => remove(`/${key}/x`)), merged.replace("  x: 1.0\n", "")],
    [merged, replace("/two", { x: 1, z: 2 }), merged.replace(/ {2}<<: \*b\n$/, "  x: 1\n  z: 2\n")],
    [merged, replace("", { base: { x: 1 }, one: { x: 1 }, two: { x: 1 } }), merged.replace(/ {2}deep.*\n/, "")],
    ["a: &unused 1\n", replace("/a", 2), "a: &unused 2\n"],
  ]);

  refusals("yaml", [
    [merged, replace("/base/x", 2), 'would also change "one.x" and 1 more'],
    [merged, add("/base/new", 2), 'would also change "one.new"'],
    [merged, remove("/one/x"), '"one.x" comes from a merge key'],
    [`${merged}  x: 5\n`, remove("/two/x"), '"two.x" comes from a merge key'],
    [merged, remove("/base"), "anchor that is still in use"],
  ]);
});
