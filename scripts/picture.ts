// Draws docs/editor.svg from the answers of TypeScript 7's language server.
import { writeFileSync } from "node:fs";
import { editors } from "../test/support/editor.js";
import { root } from "./compilers.js";

const head = `import { get } from "typath";
declare const config: { server: { host: string; port: number; tls?: { cert: string } } };\n`;
const [typing, typo] = ['get(config, "server.‸");', 'get(config, "server.prot");'];
const [CHARACTER, LINE, MARGIN] = [8.4, 24, 20];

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

/** The picture, as SVG source. */
export async function draw(): Promise<string> {
  const editor = await (editors[1] as (typeof editors)[0])[1]();
  const offers = await editor.completions(head + typing);
  const [error] = await editor.diagnostics(head + typo);
  editor.close();
  if (!error) throw new Error("The typo compiles");

  const [row, column] = [offers.length + 2, typo.indexOf(error.at)];
  const message = error.message.split(/(?<=parameter of type) /);
  const [width, height] = [
    x(Math.max(...message.map((line) => line.length)) + 2) + MARGIN,
    y(row + 1.3 + message.length) + MARGIN,
  ];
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
    "</svg>\n",
  ].join("\n");
}

if (process.argv[1]?.endsWith("picture.ts")) writeFileSync(`${root}docs/editor.svg`, await draw());
