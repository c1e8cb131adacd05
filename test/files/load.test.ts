import { createReadStream } from "node:fs";
import { Readable } from "node:stream";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { load, loadAll, loadSync } from "../../src/files.js";
import { all, CAFE, folderWith, SAVED_AS } from "./support.js";

const cafe = { name: "café €", port: 80 };

describe.each(Object.entries(CAFE))("%s as people save it", (format, text) => {
  const documents = format === "jsonl" ? [cafe, { name: "b", port: 80 }] : [cafe];
  const value = format === "jsonl" ? documents : cafe;

  test.each(Object.entries(SAVED_AS))("%s", async (_form, save) => {
    const bytes = save(text);
    for (const name of [`a.${format}`, `A.${format.toUpperCase()}`, "a", "a.txt"]) {
      const file = folderWith({ [name]: bytes })(name);
      expect(await load(file)).toEqual(value);
      expect(loadSync(file)).toEqual(value);
      expect(await all(loadAll(file))).toEqual(documents);
    }
    expect(await all(loadAll(Readable.from(Array.from(bytes, (byte) => Buffer.of(byte)))))).toEqual(documents);
  });
});

describe("sources", () => {
  test("a file URL, a Node stream, a web stream and a Request", async () => {
    const file = folderWith({ "a.yaml": "[a]" })("a.yaml");
    expect(await load(pathToFileURL(file))).toEqual(["a"]);
    expect(await load(createReadStream(file))).toEqual(["a"]);
    expect(await load(new Blob(["a = 1"]).stream())).toEqual({ a: 1 });
    const headers = { "content-type": "application/yaml; charset=utf-8" };
    expect(await load(new Request("https://example.test/hook", { method: "POST", body: "[a]", headers }))).toEqual([
      "a",
    ]);
  });

  test("a body is read in the charset that its content type declares", async () => {
    const response = (bytes: string, charset: string): Response =>
      new Response(Buffer.from(bytes, "latin1"), { headers: { "content-type": `text/yaml; charset=${charset}` } });
    expect(await load(response("\xa3\xf3d\x9f", "windows-1250"))).toBe("Łódź");
    expect(await all(loadAll(response("\x82\xa0", '"Shift_JIS"')))).toEqual(["あ"]);
    expect(await load(response("\xef\xbb\xbf\xc3\xa9", "windows-1250"))).toBe("é");
    expect(await load(response("\xc3\xa9", "binary"))).toBe("é");
    await expect(load(response("\x82", "Shift_JIS"))).rejects.toThrow("is not in shift_jis");
  });

  test("the format option wins over the extension", async () => {
    expect(await load(folderWith({ "a.json": "a: 1" })("a.json"), { format: "yaml" })).toEqual({ a: 1 });
  });

  test("what cannot be read says why", async () => {
    const at = folderWith({ "bad.json": '{\n  "a": }', "empty.json": "" });
    await expect(load(at("bad.json"))).rejects.toThrow(`${at("bad.json")}:2:8`);
    await expect(load(at("empty.json"))).rejects.toThrow("it is empty");
    await expect(all(loadAll(at("empty.json")))).rejects.toThrow("empty.json is empty");
    await expect(load(at("none.json"))).rejects.toMatchObject({ code: "ENOENT" });
    await expect(load(at())).rejects.toThrow("is a folder");
    await expect(load("https://example.invalid/a.json")).rejects.toThrow("no network connection");
    await expect(load(Promise.resolve(new Response("1")) as never)).rejects.toThrow("await it first");
    await expect(load(at("bad.json"), "yaml" as never)).rejects.toThrow("{ format, schema }");
    await expect(load(at("bad.json"), z.object({}) as never)).rejects.toThrow("{ format, schema }");
  });

  test("a stream without end is refused at the size limit", async () => {
    async function* endless(): AsyncGenerator<string> {
      for (;;) yield "- 1\n".repeat(2 ** 16);
    }
    await expect(load(endless(), { format: "yaml" })).rejects.toMatchObject({ code: "limit" });
    await expect(all(loadAll(endless()))).rejects.toMatchObject({ code: "limit" });
  });
});

describe("a schema", () => {
  const schema = z.object({ server: z.object({ host: z.string(), port: z.number().default(80) }) });

  test("gives its output", async () => {
    const file = folderWith({ "a.toml": 'server.host = "h"' })("a.toml");
    expect(await load(file, { schema })).toEqual({ server: { host: "h", port: 80 } });
    expect(loadSync(file, { schema })).toEqual({ server: { host: "h", port: 80 } });
    expect(await load(file, { schema: schema.transform(async ({ server }) => server.host) })).toBe("h");
  });

  test.each([
    ["a.yaml", "# why\nserver:\n  port: SECRET\n", "2:1", "3:3"],
    ["a.json", '{\n "server": {\n  "port": "SECRET" } }', "2:2", "3:3"],
    ["a.toml", '[server]\n\nport = "SECRET"\n', "1:2", "3:1"],
  ])("names the place of each issue in %s", async (name, text, parent, key) => {
    const file = folderWith({ [name]: text })(name);
    const error = await load(file, { schema }).catch((thrown) => thrown);
    expect(error).toMatchObject({ name: "PathError", code: "type", path: "server.host" });
    expect(error.message).toContain(`${file}:${parent}: server.host: `);
    expect(error.message).toContain(`${file}:${key}: server.port: `);
    expect(error.message).not.toContain("SECRET");
  });

  test("names the line of a record far into a stream", async () => {
    const file = folderWith({ "a.jsonl": `${'{"n":1}\n'.repeat(20_000)}{"n":"x"}\n` })("a.jsonl");
    await expect(all(loadAll(file, { schema: z.object({ n: z.number() }) }))).rejects.toThrow(`${file}:20001:2: n: `);
  });
});

describe("loadAll", () => {
  test("reads YAML documents and concatenated JSON", async () => {
    expect(await all(loadAll(new Response("a: 1\n---\n---\n- 2\n")))).toEqual([{ a: 1 }, null, [2]]);
    expect(await all(loadAll(new Response('{"a":1}{"a":\n2} [3] "x" 4')))).toEqual([{ a: 1 }, { a: 2 }, [3], "x", 4]);
  });

  test("yields a line before the next has come, and closes its source", async () => {
    const events: string[] = [];
    async function* lines(): AsyncGenerator<string> {
      try {
        for (;;) yield `{"id":${events.push("line")}}\n`;
      } finally {
        events.push("closed");
      }
    }
    for await (const _ of loadAll(lines())) break;
    expect(events).toEqual(["line", "closed"]);
  });

  test("yields the records before a broken one", async () => {
    const records: unknown[] = [];
    const reading = async (): Promise<void> => {
      for await (const record of loadAll(new Response('{"a":1}\n{"a":}\n{"a":3}\n'))) records.push(record);
    };
    await expect(reading()).rejects.toThrow("line 2, column 6");
    expect(records).toEqual([{ a: 1 }]);
  });
});
