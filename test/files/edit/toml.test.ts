import { add, copy, edits, move, refusals, remove, replace } from "./cases.js";

const rest = "b = 'x'\nv = 1.10\nid = 12345678901234567890\nat = 1979-05-27 07:32:00.123456Z\n";
const tables = "# top\n\n# about a\n[a] # head\nx = 1 # one\n\n[b]\ny = 2\n";
const dotted = "a = { x.y = 1, k = 2, x.z = 3 }\n";
const list = "[[t]]\nn = 1\n\n[[t]]\nn = 2\n[t.sub]\nm = 3\n\n[z]\n";

edits("toml", [
  [`a   =  1 # why\n${rest}`, replace("/a", 2), `a   =  2 # why\n${rest}`],
  ["a = 'x'\nb = 'x'\n", [replace("/a", "C:\\y"), replace("/b", "it's")], "a = 'C:\\y'\nb = \"it's\"\n"],
  ['a = """\nx\n"""\n', replace("/a", "y\nz\n"), 'a = """\ny\nz\n"""\n'],
  [tables, add("/a/k.8s", [1]), tables.replace("# one\n", '# one\n"k.8s" = [1]\n')],
  [tables, add("/top", 1), tables.replace("# about", "top = 1\n\n# about")],
  [tables, add("/c", { d: { e: 1 } }), `${tables}\n[c.d]\ne = 1\n`],
  [tables, add("/b/dep", { v: "1" }), `${tables}dep = { v = "1" }\n`],
  [tables, remove("/b"), "# top\n\n# about a\n[a] # head\nx = 1 # one\n"],
  [tables, remove("/a/x"), tables.replace("x = 1 # one\n", "")],
  ["[a]\nx = 1\n[a.b] # why\n", move("/a", "/c"), "[c]\nx = 1\n[c.b] # why\n"],
  ["k = 1\n\n[a]\nx = 1\n", replace("/a", 5), "k = 1\na = 5\n"],
  ["[a.b]\nx = 1\n", add("/a/y", 2), "[a.b]\nx = 1\n\n[a]\ny = 2\n"],
  ["[p]\n  a.b = 1\n  c = 2\n", add("/p/a/d", 3), "[p]\n  a.b = 1\n  a.d = 3\n  c = 2\n"],
  ["a.b = 1\nc = 2\n", remove("/a/b"), "a = {}\nc = 2\n"],
  [list, add("/t/-", { n: 4 }), list.replace("[z]", "[[t]]\nn = 4\n\n[z]")],
  [list, add("/t/0", { n: 0 }), `[[t]]\nn = 0\n\n${list}`],
  [list, remove("/t/1"), "[[t]]\nn = 1\n\n[z]\n"],
  [list, replace("/t/1/sub/m", 4), list.replace("3", "4")],
  ["k = 1\n[[t]]\nn = 1 # why\n", remove("/t/0"), "k = 1\nt = []\n"],
  ['a = [\n  "x", # one\n]\n', add("/a/-", "y"), 'a = [\n  "x", # one\n  "y",\n]\n'],
  ["a = { x = 1, y = 2 }\n", [remove("/a/y"), add("/a/z", true)], "a = { x = 1, z = true }\n"],
  ["a = { x.y = 1, x.z = 2 }\n", replace("/a/x/z", 3), "a = { x.y = 1, x.z = 3 }\n"],
  [
    "a = 1979-05-27 07:32:00\nf = 1.0\n",
    [copy("/a", "/b"), copy("/f", "/g")],
    "a = 1979-05-27 07:32:00\nf = 1.0\nb = 1979-05-27 07:32:00\ng = 1.0\n",
  ],
  ["a.workspace  = true # why\nz = 2\n", replace("/a", "x"), 'a  = "x" # why\nz = 2\n'],
  ["p.a.b.c = 1\nz = 2\np.a.d = 3\n\n[p.a.e]\nf = 1\n", replace("/p/a", [1]), "p.a = [1]\nz = 2\n"],
  ["a = { x.y = 1 }\n", add("/a/x/z", 1), "a = { x.y = 1, x.z = 1 }\n"],
  [dotted, [add("/a/x/w", 4), add("/a/v", 5)], "a = { x.y = 1, k = 2, x.z = 3, x.w = 4, v = 5 }\n"],
  [dotted, [remove("/a/x/z"), remove("/a/k")], "a = { x.y = 1 }\n"],
  [dotted, remove("/a/x"), "a = { k = 2 }\n"],
  [dotted, replace("/a/x", 0), "a = { x = 0, k = 2 }\n"],
  [dotted, replace("/a/x", {}), "a = { k = 2, x = {} }\n"],
  ["a = {\n  x.y = 1, # why\n  k = 2,\n}\n", remove("/a/x"), "a = {\n  k = 2,\n}\n"],
  ["a = [\n  {x = 1},\n]\n", add("/a/-", { x: 2 }), "a = [\n  {x = 1},\n  {x = 2},\n]\n"],
  ["#:schema s.json\n# about a\n[a]\n", add("/k", 1), "#:schema s.json\nk = 1\n\n# about a\n[a]\n"],
  ["", [add("/a", new Date(0)), add("/t", { x: 1 })], "a = 1970-01-01T00:00:00Z\n\n[t]\nx = 1\n"],
]);

refusals("toml", [
  ["a = 1\n", replace("/a", null), "cannot hold null"],
  ["a = 1\n", replace("", [1]), "only a table"],
  [tables, replace("/a", 1), "drop this comment"],
  ["a.b = 1\na.c = 2 # why\n", replace("/a", 1), "line 2, column 9: the edit would drop this comment"],
]);
