import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { type Compiler, compilers } from "../../scripts/compilers.js";
import { type Editor, editors } from "../support/editor.js";
import { errorsOf } from "../support/errors.js";

const options = Array.from({ length: 55 }, (_, at) => `option${at + 10}`);
const names = [...options, "port", "protocol", "requestLimit", "requestTimeout"];
const colors = ["red", "green", "blue", "cyan", "pink", "teal", "gray", "lime", "navy", "gold", "plum", "rust"];
const long = "aSectionWithAVeryLongNameThatFillsTheMessage";
const fields = (keys: string[]) => keys.map((key) => `${key}: number;`).join(" ");
const head = `import { get, has, type Path, type PathTo, set, setMany } from "typath";
declare const data: { db: { ${fields(names)} "a.b": number; 404: number }; few: { ${fields(colors)} }; ${long}: { ${fields(colors)} } };
declare const flat: { ${fields(names)} nested: { id: 1 } };
declare function setting<const P extends string>(path: Path<typeof data, P>): void;
declare function total<const P extends string>(path: PathTo<typeof data, P, number>): void;
`;

/** A call with a typo, and the keys or paths that its error offers. */
const typos: [call: string, offered: string[]][] = [
  ['get(data, "db.requestTimeuot")', ["db.requestLimit", "db.requestTimeout"]],
  ['get(data, "db.reqestLimit")', ["db.requestLimit", "db.requestTimeout"]],
  ['get(data, "db.Port")', ["db.port"]],
  ['get(data, "db.optoin17")', ["db.option17"]],
  ['get(data, "db.request_time_out")', ["db.requestLimit", "db.requestTimeout"]],
  ['get(data, "db.requestTime")', ["db.requestLimit", "db.requestTimeout"]],
  ['get(data, "db.prot")', ["db.port", "db.protocol"]],
  ['get(data, "db.4044")', ["db[404]"]],
  ["get(data, \"db['a.c']\")", ["db['a.b']"]],
  ['get(flat, "netsed.id")', ["nested"]],
  ['get(data, ["db", "protocoll"])', ["protocol"]],
  ['has(data, "db.protocoll")', ["db.protocol"]],
  ['set(data, "db.protocoll", 1)', ["db.protocol"]],
  ['setMany(data, { "db.protocoll": 1 })', ["db.protocol"]],
  ['setting("db.protocoll")', ["db.protocol"]],
  ['total("db.protocoll")', ["db.protocol"]],
  ['get(data, "few.grene")', colors.map((color) => `few.${color}`)],
  [`get(data, "${long}.grene")`, [`${long}.gray`, `${long}.green`]],
];
const queryTypos: typeof typos = [
  ['query([data], "[*].db.protocoll")', ["[*].db.port", "[*].db.protocol"]],
  ['query([flat], "$[*].netsed.id")', ["$[*].nested"]],
];

describe.each(Object.keys(compilers) as Compiler[])("the error of TypeScript %s", (compiler) => {
  // Queries need 5.9.
  const cases = compiler === "5.4" ? typos : [...typos, ...queryTypos];
  const start = compiler === "5.4" ? head : `import { query } from "typath/query";\n${head}`;
  let errors: string[][];
  beforeAll(() => {
    errors = errorsOf(
      compiler,
      start,
      cases.map(([call]) => call),
    );
  }, 280_000);

  test.each(cases.map((each, at) => [...each, at] as const))("for %s", (_, offered, at) => {
    expect(errors[at]).toEqual([expect.not.stringMatching(/more \.\.\.|overload/)]);
    const expected = errors[at]?.[0]?.split(/ is not assignable to /)[1]?.split("Did you mean")[0] ?? "";
    const shown = [...expected.matchAll(/"(.*?)"/g)].map(([, text]) => text);
    expect(shown.sort()).toEqual([...offered].sort());
  });
});

describe.each(editors)("%s offers every key", (_, open) => {
  let editor: Editor;
  beforeAll(async () => {
    editor = await open();
  });
  afterAll(() => editor.close());

  const paths = [...names.map((name) => `db.${name}`), "db['a.b']", "db[404]"].sort();
  test.each([
    ['get(data, "db.‸")', paths],
    ['get(data, "db.req‸")', paths],
    ['get(data, "db.port‸")', paths],
    ['has(data, "db.req‸")', paths],
    ['set(data, "db.req‸", 1)', paths],
    ['setting("db.req‸")', paths],
    ['total("db.req‸")', paths],
    ['get(data, ["db", "req‸"])', [...names, "a.b"].sort()],
  ])("in %s", async (call, expected) => {
    expect(await editor.completions(head + call)).toEqual(expected);
  });
});
