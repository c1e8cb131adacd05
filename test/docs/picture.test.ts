import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { root } from "../../scripts/compilers.js";
import { draw } from "../../scripts/picture.js";

test("the README's picture shows what the language server answers (redraw it with `npm run picture`)", async () => {
  expect(readFileSync(`${root}docs/editor.svg`, "utf8")).toBe(await draw());
});
