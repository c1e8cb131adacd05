import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { type Editor, editors } from "../support/editor.js";

const head = `
import { get } from "typath";
import { collect, read } from "typath/read";
interface Config { server: { host: string; port: number; tls?: { cert: string } }; users: { name: string; nick: string }[] }
declare const config: Config;
declare const isText: (value: unknown) => value is string;
const r = read(config);
`;

const calls = [
  "r.string(PATH)",
  "r.coerce.optional.int(PATH, 1)",
  "r.oneOf(PATH, [1])",
  "r.oneOf(PATH, [1], 1)",
  "r.as(PATH, isText)",
  "r.list(PATH, (item) => item.int())",
  "r.try.record(PATH, (item) => item.int(), {})",
  "r.at(PATH)",
  "r.json(PATH)",
  "r.value(PATH)",
  "r.has(PATH)",
  "r.kind(PATH)",
  "r.keys(PATH)",
  "collect(config, (c) => c.date(PATH))",
];

describe.each(editors)("%s", (_, open) => {
  let editor: Editor;
  beforeAll(async () => {
    editor = await open();
  });
  afterAll(() => editor.close());
  const complete = (call: string, path: string) => editor.completions(head + call.replace("PATH", path));

  test.each(calls)("%s completes as get does", async (call) => {
    expect(await complete(call, '"server.‸"')).toEqual(["server.host", "server.port", "server.tls"]);
    for (const path of ['"‸"', '"users[0].name‸"', '["server", "‸"]']) {
      expect(await complete(call, path)).toEqual(await complete("get(config, PATH)", path));
    }
  });

  test.each(["r.oneOf(PATH)", "r.as(PATH)", "r.list(PATH)", "r.record(PATH)"])(
    "%s completes before its second argument is typed",
    async (call) => {
      expect(await complete(call, '"server.‸"')).toEqual(["server.host", "server.port", "server.tls"]);
    },
  );

  test("readers further down complete from their own place", async () => {
    expect(await complete('r.at("server.tls").string(PATH)', '"c‸"')).toEqual(["cert"]);
    expect(await complete('r.list("users", (user) => user.string(PATH))', '"n‸"')).toEqual(["name", "nick"]);
  });

  test.each(calls)("%s has one short diagnostic for a typo", async (call) => {
    const found = await editor.diagnostics(head + call.replace("PATH", '"server.prot"'));
    expect(found).toEqual([{ at: '"server.prot"', message: expect.stringContaining('"server.port"') }]);
    expect(found[0]?.message).not.toMatch(/overload|\n/);
  });
});
