// Draws docs/editor.svg from the answers of TypeScript 7's language server, and of typath-lsp. Needs a build.
import { writeFileSync } from "node:fs";
import type { Edit } from "../test/editor/support/client.js";
import { lsp } from "../test/editor/support/lsp.js";
import { removeWorkspaces, workspace } from "../test/editor/support/workspace.js";
import { editors } from "../test/support/editor.js";
import { root } from "./compilers.js";

const head = `import { get } from "typath";
declare const config: { server: { host: string; port: number; tls?: { cert: string } } };\n`;
const [typing, typo] = ['get(config, "server.‸");', 'get(config, "server.prot");'];
const files = {
  "config.ts": `export interface Server {
  /** Where the server listens. */
  port: number;
}
export declare const config: { server: Server; replicas: Server[]; admin: { port: number } };`,
  "main.ts": `import { get } from "typath";
import { query } from "typath/query";
import { config } from "./config";
get(config, "server.port");
query(config, "replicas[?@.port > 80]");
get(config, "admin.port");`,
};
const NEW_NAME = "listen";
const [CHARACTER, LINE, MARGIN] = [8.4, 24, 20];
const FILE_COLUMNS = 11;

const x = (column: number): number => Math.round(MARGIN + column * CHARACTER);
const y = (row: number): number => MARGIN + row * LINE;

function text(column: number, row: number, content: string, color = "#d4d4d4"): string {
  const escaped = content.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  const width = Math.round(content.length * CHARACTER);
  return `<text x="${x(column)}" y="${y(row) + 17}" fill="${color}" textLength="${width}">${escaped}</text>`;
}

function code(row: number, source: string): string[] {
  return [...source.matchAll(/"[^"]*"|[^"\s]+/g)].map(({ 0: part, index }) =>
    text(index, row, part, part.startsWith('"') ? "#ce9178" : undefined),
  );
}

function popup(column: number, row: number, lines: string[]): string[] {
  const width = Math.round((Math.max(...lines.map((line) => line.length)) + 2) * CHARACTER);
  return [
    `<rect x="${x(column)}" y="${y(row)}" width="${width}" height="${lines.length * LINE}" fill="#2b2b2e" stroke="#555"/>`,
    ...lines.map((line, at) => text(column + 1, row + at, line)),
  ];
}

function caption(row: number, content: string): string {
  return text(0, row, `// ${content}`, "#6a9955");
}

function highlight(column: number, row: number, length: number): string {
  return `<rect x="${x(column)}" y="${y(row) + 2}" width="${Math.round(length * CHARACTER)}" height="${LINE - 3}" fill="#264f78"/>`;
}

/** The lines of a file that hold the key, after a rename, with the new name marked. */
function renamed(row: number, file: keyof typeof files, edits: Edit[]): string[] {
  const lines = [...files[file].matchAll(/^.*\bport\b.*$/gm)].filter(([line]) => !line.startsWith("export"));
  return lines.flatMap(({ 0: line, index }, at) => {
    const edit = edits.find((one) => one.file === file && one.start >= index && one.end <= index + line.length);
    const before = line.slice(0, edit && edit.start - index).trimStart();
    return [
      text(0, row + at, file, "#808080"),
      ...(edit ? [highlight(FILE_COLUMNS + before.length, row + at, edit.text.length)] : []),
      ...code(row + at, " ".repeat(FILE_COLUMNS) + before + (edit ? edit.text + line.slice(edit.end - index) : "")),
    ];
  });
}

/** A hover on a path's key, and a rename from it, from `row` down. */
async function navigation(row: number): Promise<{ shapes: string[]; end: number }> {
  const client = await lsp(workspace("7", files));
  await client.open("main.ts");
  const key = { file: "main.ts", start: files["main.ts"].indexOf(".port") + 1 };
  const [hover, edits] = [await client.hover(key), await client.rename(key, NEW_NAME)];
  await client.close();
  removeWorkspaces();
  if (!hover) throw new Error("The path has no hover");

  const { line, character } = client.texts.positionOf(hover.place);
  const shapes = [
    caption(row, "With the editor plugin: hover"),
    highlight(character, row + 1, hover.place.end - hover.place.start),
    ...code(row + 1, files["main.ts"].split("\n")[line] as string),
    ...popup(character, row + 2, [hover.headline, hover.docs]),
    caption(row + 4.5, `and rename, here from that path to "${NEW_NAME}"`),
    ...renamed(row + 5.5, "config.ts", edits),
    ...renamed(row + 6.5, "main.ts", edits),
  ];
  return { shapes, end: row + 9.5 };
}

/** The picture, as SVG source. */
export async function draw(): Promise<string> {
  const editor = await (editors[1] as (typeof editors)[0])[1]();
  const offers = await editor.completions(head + typing);
  const [error] = await editor.diagnostics(head + typo);
  editor.close();
  if (!error) throw new Error("The typo compiles");

  const [row, column] = [offers.length + 2, typo.indexOf(error.at)];
  const message = error.message.split(/(?<=parameter of type) /);
  const { shapes, end } = await navigation(row + 2 + message.length);
  const [width, height] = [x(Math.max(...message.map((line) => line.length)) + 2) + MARGIN, y(end) + MARGIN];
  const cursor = x(typing.indexOf("‸"));
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${Math.round(height)}" font-family="monospace" font-size="14">`,
    '<rect width="100%" height="100%" rx="8" fill="#1e1e1e"/>',
    ...code(0, typing.replace("‸", "")),
    `<path d="M${cursor} ${y(0) + 3}v18" stroke="#fff"/>`,
    ...popup(typing.indexOf('"'), 1, offers),
    ...code(row, typo),
    `<path d="M${x(column)} ${y(row + 1) - 1}${"l2.1 -2l2.1 2".repeat(error.at.length * 2)}" stroke="#f14c4c" fill="none"/>`,
    ...popup(0, row + 1.25, message),
    ...shapes,
    "</svg>\n",
  ].join("\n");
}

if (process.argv[1]?.endsWith("picture.ts")) writeFileSync(`${root}docs/editor.svg`, await draw());
