// One table of cases, over each real protocol, from the packed package.
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import type { Source } from "./cases/case.js";
import { data } from "./cases/data.js";
import { kinds } from "./cases/kinds.js";
import { refusals, renames } from "./cases/renames.js";
import { completions, deprecations, hovers, typos } from "./cases/typing.js";
import type { Client } from "./support/client.js";
import { fronts } from "./support/fronts.js";
import { type Marked, readMarks, show } from "./support/marks.js";
import { type Files, removeWorkspaces, workspace } from "./support/workspace.js";

const IMPORTS = `import { get, getOrThrow, getter, has, remove, removeIn, set, setIn, setMany, setManyIn, update, updateIn } from "typath";
import type { Get, Path, PathList, Paths, PathsTo, PathTo, PathValues, WritePath, WriteValue } from "typath";
import { compileQuery, groupBy, omitAll, query, queryEntries, queryFirst, removeAll, sortBy, summarize, updateAll, updateAllIn } from "typath/query";
import type { Match, Query } from "typath/query";
import { collect, read } from "typath/read";
import { omit, pick, type Picked } from "typath/tree";
`;
const EMPTY: Files = { "main.tsx": "", "other.ts": "", "script.js": "" };
const LIBRARY = { "node_modules/library/index.d.ts": "export interface Remote { port: number }" };

afterAll(removeWorkspaces);

describe.each(fronts)("$name", ({ compiler, start }) => {
  let client: Client;
  let faults = 0;
  beforeAll(async () => {
    client = await start(workspace(compiler, { ...EMPTY, ...LIBRARY }));
  });
  afterAll(() => client.close());
  afterEach(() => {
    const logged = client.faults().slice(faults);
    faults += logged.length;
    expect(logged).toEqual([]);
  });

  const protocol = compiler === "7" ? "lsp" : "tsserver";
  const each = <Case extends object>(cases: Record<string, Case>) =>
    test.each(Object.entries(cases).filter(([, one]) => !("only" in one) || one.only === protocol));

  // No case is ever saved, so each also shows that unsaved text counts.
  async function type(files: Files) {
    for (const [file, text] of Object.entries(files)) {
      if (client.texts.opened.get(file) !== text) await client.open(file, text);
    }
  }
  async function load(source: Source): Promise<Marked> {
    const files = { ...EMPTY, ...(typeof source === "string" ? { "main.tsx": source } : source) };
    const marked = readMarks({ ...files, "main.tsx": IMPORTS + files["main.tsx"] });
    await type(marked.files);
    return marked;
  }
  async function errors() {
    const found = (await Promise.all(Object.keys(EMPTY).map(client.errors))).flat();
    return found.map((error) => `${show(client.texts, [error])}: ${error.message}`);
  }

  each({ ...kinds, ...data })("a key: %s", async (_, { source, hover, docs, from, name = "renamed" }) => {
    const { declarations, uses, paths, renamed } = await load(source);
    const shown = (places: typeof paths) => show(client.texts, places);
    expect(await errors()).toEqual([]);
    expect(paths).not.toEqual([]);

    for (const place of paths) {
      const headline = hover instanceof RegExp ? expect.stringMatching(hover) : (hover ?? "(property) port: number");
      const expected = { place, headline, docs: docs ?? "" };
      expect(await client.hover(place), `hover at ${shown([place])}`).toEqual(expected);
      expect(shown(await client.definitions(place)), `definition of ${shown([place])}`).toEqual(shown(declarations));
    }
    const all = [...declarations, ...uses, ...paths];
    for (const place of from ? paths : all) {
      expect(shown(await client.references(place)), `references from ${shown([place])}`).toEqual(shown(all));
      const after = client.texts.after(await client.rename(place, name));
      expect(after, `rename from ${shown([place])}`).toEqual(renamed(name));
    }
    await type(renamed(name));
    expect(await errors()).toEqual([]);
  });

  each(renames)("a rename: %s", async (_, { source, name = "renamed" }) => {
    const { cursors, renamed } = await load(source);
    expect(await errors()).toEqual([]);
    expect(cursors).not.toEqual([]);
    for (const cursor of cursors) expect(client.texts.after(await client.rename(cursor, name))).toEqual(renamed(name));
    await type(renamed(name));
    expect(await errors()).toEqual([]);
  });

  each(refusals)("a refusal: %s", async (_, { source, reason, name = "renamed" }) => {
    const { cursors } = await load(source);
    expect(await errors()).toEqual([]);
    expect(cursors).not.toEqual([]);
    for (const cursor of cursors) await expect(client.rename(cursor, name)).rejects.toThrow(reason);
  });

  each(completions)("completions: %s", async (_, { source, labels, accept, details, deprecated = [] }) => {
    const [cursor] = (await load(source)).cursors;
    const offers = await client.completions(cursor);
    const offer = (label: string) => offers.filter((one) => one.label === label)[0];
    expect(offers.map(({ label }) => label).sort()).toEqual(labels);
    expect(offers.filter(({ isDeprecated }) => isDeprecated).map(({ label }) => label)).toEqual(deprecated);
    if (details) expect(await offer(details[0]).details()).toBe(details[1]);
    if (!accept) return;
    const { edit } = offer(accept[0]);
    expect(
      client.texts
        .after(edit ? [edit] : [])
        ["main.tsx"]?.split("\n")
        .at(-1),
    ).toBe(accept[1]);
  });

  each(hovers)("a hover: %s", async (_, { source, headline }) => {
    const [cursor] = (await load(source)).cursors;
    expect((await client.hover(cursor))?.headline).toBe(headline);
  });

  each(typos)("a typo: %s", async (_, { source }) => {
    const { renamed } = await load(source);
    const [fix] = await client.fixes("main.tsx");
    expect(fix?.title).toMatch(/^Change spelling to '[\w.]+'$/);
    expect(client.texts.after(fix.edits)).toEqual(renamed(""));
    await type(renamed(""));
    expect(await errors()).toEqual([]);
  });

  each(deprecations)("a deprecated key: %s", async (_, { source }) => {
    const { paths, uses } = await load(source);
    expect(show(client.texts, await client.deprecations("main.tsx"))).toEqual(show(client.texts, [...paths, ...uses]));
  });
});
