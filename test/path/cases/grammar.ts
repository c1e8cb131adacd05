import { malformed, parses } from "./table.js";

parses("a.b", ["a", "b"]);
parses(".a.b", ["a", "b"]);
parses("", []);
parses(".", []);

// Bare keys
parses("content-type.Born At.größe.*.chef's", ["content-type", "Born At", "größe", "*", "chef's"]);
parses(' a ."b".$.😀', [" a ", '"b"', "$", "😀"]);
parses("a\nb.c", ["a\nb", "c"]);
parses("a.0", ["a", "0"]);
parses("zip.007.-1", ["zip", "007", "-1"]);
parses("__proto__.constructor", ["__proto__", "constructor"]);

// Numbers
parses("a[0]", ["a", 0]);
parses("a.[0]", ["a", 0]);
parses("[0].a", [0, "a"]);
parses(".[0]", [0]);
parses("a[0][12].b", ["a", 0, 12, "b"]);
parses("a[-1]", ["a", -1]);
parses("[9007199254740991][-9007199254740991]", [9007199254740991, -9007199254740991]);

// Any other bare key in brackets
parses("user[address][city]", ["user", "address", "city"]);
parses("[01][1e2][-0][+1][ 1][0x1][NaN][Infinity]", ["01", "1e2", "-0", "+1", " 1", "0x1", "NaN", "Infinity"]);
parses("[9007199254740992][1e+21][1e-7]", ["9007199254740992", "1e+21", "1e-7"]);
parses("a[chef's][*]", ["a", "chef's", "*"]);

// Quotes
parses('a["x.y"]', ["a", "x.y"]);
parses("a['x.y'].z", ["a", "x.y", "z"]);
parses('a[""]', ["a", ""]);
parses('["0"]', ["0"]);
parses('a.["x"]', ["a", "x"]);
parses('["a].[b"]["..."]', ["a].[b", "..."]);
parses(`["it's"]['"']`, ["it's", '"']);
parses('["a\\"].b"]', ['a"].b']);
parses('["\\\\"].b', ["\\", "b"]);
parses('["\\n"]', ["n"]);

// Escapes
parses("a.x\\.y", ["a", "x.y"]);
parses("\\.\\[\\]", [".[]"]);
parses("a\\\\.b", ["a\\", "b"]);
parses("a\\\\\\.b", ["a\\.b"]);
parses("a[x\\.y][\\]]", ["a", "x.y", "]"]);
parses("[\\0][1\\2]", ["0", "12"]);
parses("[\\'a']", ["'a'"]);
parses("\\😀.b", ["😀", "b"]);

malformed("a..b", 2);
malformed("..", 1);
malformed("..a", 1);
malformed("a.", 2);
malformed("a[0].", 5);
malformed("a[", 2);
malformed("a[0", 3);
malformed("a[]", 2);
malformed("a[b.c]", 3);
malformed("a[1.5]", 3);
malformed("a[[0]]", 2);
malformed("a[0]b", 4);
malformed("a[0]]", 4);
malformed("a]", 1);
malformed("]", 0);
malformed("a\\", 1);
malformed("a.b\\\\\\", 5);
malformed('a["b', 4);
malformed('a["b"', 5);
malformed('a["b"c]', 5);
malformed("a[\"b']", 6);
malformed('a["b\\"]', 7);
malformed('a["b"]c', 6);
