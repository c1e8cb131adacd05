import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { has } from "../../src/index.js";
import { type Editor, editors } from "../support/editor.js";

const sample = {
  server: { host: "h", port: 1, tls: { cert: "c" } },
  heat: 1,
  heater: 2,
  odd: { "ex.org": { ttl: 1 }, "": 1, "a[0]": 1, "it's.": 1, 'say "hi"': 1, "back\\slash": 1, 404: 1, "*": 1, "😀": 1 },
  rows: [{ id: 1 }],
};
const head = `import { get, getOrThrow, getter, has, type Path, remove, set, update } from "typath";
const sample = ${JSON.stringify(sample)};
interface Node { next?: Node; label: string }
declare const node: Node;
declare const farm: { readonly id: 1; pens: Record<string, { open: boolean }>; step: { ms: 1 } | { op: 2 } };
const setting = <const P extends string>(path: Path<typeof sample, P>) => get(sample, path);
`;
const inServer = ["server.host", "server.port", "server.tls"];
const atRoot = ["heat", "heater", "odd", "rows", "server"];

describe.each(editors)("%s", (_, open) => {
  let editor: Editor;
  beforeAll(async () => {
    editor = await open();
  });
  afterAll(() => editor.close());

  test.each([
    ['get(sample, "‸")', ["", ...atRoot]],
    ['get(sample, "heat‸")', atRoot],
    ['get(sample, "server.‸")', inServer],
    ['get(sample, "server.p‸", 80)', inServer],
    ['get(sample, "rows.‸")', ["rows.length", "rows[0]"]],
    ['get(sample, "rows[-1].‸")', ["rows[-1].id"]],
    ['get(farm, "pens.north.‸")', ["pens.north.open"]],
    ['get(farm, "step.‸")', ["step.ms", "step.op"]],
    ['get(node, "next.next.next.‸")', ["next.next.next.label", "next.next.next.next"]],
    ['get(sample, ["server", "‸"])', ["host", "port", "tls"]],
    ['get(sample, ["rows", 0, "‸"])', ["id"]],
    ['getOrThrow(sample, "server.‸")', inServer],
    ['has(sample, "server.‸")', inServer],
    ['[sample].map(getter("server.‸"))', inServer],
    ['set(sample, "server.‸")', inServer],
    ['update(sample, "server.‸", (old) => old)', inServer],
    ['remove(sample, "server.‸")', inServer],
    ['setting("server.‸")', inServer],
  ])("%s completes", async (call, expected) => {
    expect(await editor.completions(head + call)).toEqual(expected);
  });

  test.each(['"', "'"])("every path offered between %s compiles and resolves", async (quote) => {
    // A completion is source text, escaped for the string that it goes into.
    const textOf = (offer: string) =>
      offer.replace(
        /\\u([\dA-F]{4})|\\(.)/g,
        (_all, code, character) => character ?? String.fromCharCode(Number.parseInt(code, 16)),
      );
    const offers = new Set([""]);
    for (const offer of offers) {
      for (const next of await editor.completions(`${head}get(sample, ${quote}${offer}${offer && "."}‸${quote})`))
        offers.add(next);
    }
    expect(offers.size).toBe(23);
    expect([...offers].filter((offer) => !has(sample, textOf(offer)))).toEqual([]);
    const calls = [...offers].map((offer) => `get(sample, ${quote}${offer}${quote});`);
    expect(await editor.diagnostics(head + calls.join("\n"))).toEqual([]);
  });

  const serverKeys = '"server.host" | "server.port" | "server.tls"';
  test.each([
    ["get(sample, #)", "server.prot", serverKeys],
    ["get(sample, #, 80)", "server.prot", serverKeys],
    ["get(sample, #)", "server.tsl.cert", serverKeys],
    ["get(sample, #)", "server..port", serverKeys],
    ["has(sample, #)", "server.prot", serverKeys],
    ["has(sample, #, Array.isArray)", "server.prot", serverKeys],
    ["set(sample, #, 1)", "server.prot", serverKeys],
    ["setting(#)", "server.prot", serverKeys],
    ["get(sample, #)", "heat.x", '"heat"'],
    ["get(farm, #)", "pens.north.opne", '"pens.north.open"'],
  ])("%s with %s is one error on the path", async (call, path, offered) => {
    const found = await editor.diagnostics(head + call.replace("#", `"${path}"`));
    expect(found.map(({ at }) => at)).toEqual([`"${path}"`]);
    const [opening, union] = found[0]?.message.split(" to parameter of type ") ?? [];
    expect(opening).toBe(`Argument of type '"${path}"' is not assignable`);
    // TypeScript 6 prints a union in the order in which it met the members.
    expect(union?.slice(1, -2).split(" | ").sort().join(" | ")).toBe(offered);
  });

  test("a refused write gives its reason", async () => {
    expect(await editor.diagnostics(`${head}remove(farm, "pens.north.open")`)).toEqual([
      { at: '"pens.north.open"', message: expect.stringContaining('Refused<"the key is required">') },
    ]);
  });

  test("a typo in a deep, wide or recursive type is one plain error", async () => {
    const leaves = Array.from({ length: 10_000 }, (_leaf, at) => `k${at}: 1`).join(";");
    const found = await editor.diagnostics(`${head}
      declare const wide: { ${leaves} };
      declare const program: import("estree").Program;
      get(wide, "k99999");
      get(node, "${"next.".repeat(39)}lable");
      get(node, "nxet${".next".repeat(39)}");
      get(node, [${'"next", '.repeat(39)}"lable"]);
      get(program, "body[0].expression.callee.objcet");`);
    expect(found).toHaveLength(5);
    for (const { message } of found) expect(message).toMatch(/^(Argument of t|T)ype '"[^\n]{1,900}$/);
  });
});
