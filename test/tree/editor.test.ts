import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { inferType } from "../../src/tree.js";
import { type Editor, editors } from "../support/editor.js";

const head = `import { get } from "typath";
import { merge, omit, pick } from "typath/tree";
declare const box: { id: number; lid: { w: 1; h: 2 } | null; rows: { name: string }[] };
`;

describe.each(editors)("%s", (_, open) => {
  let editor: Editor;
  beforeAll(async () => {
    editor = await open();
  });
  afterAll(() => editor.close());

  describe.each(["pick", "omit"])("%s", (verb) => {
    it.each([
      ['["‸"]', ["id", "lid", "rows"]],
      ['["lid.‸"]', ["lid.h", "lid.w"]],
      ['["id", "lid.‸"]', ["lid.h", "lid.w"]],
      ['["lid.w‸", "id"]', ["lid.h", "lid.w"]],
      ['["lid.w", "rows[0].‸", "id"]', ["rows[0].name"]],
      ['["id", ["lid", "‸"]]', ["h", "w"]],
    ])("completes %s", async (paths, offered) => {
      const completions = await editor.completions(`${head}${verb}(box, ${paths});`);
      // The empty path is valid, and so is among its own completions.
      expect(completions.filter(Boolean)).toEqual(offered);
    });

    it("underlines only the typo, and shows what could stand there", async () => {
      const [first, ...others] = await editor.diagnostics(`${head}${verb}(box, ["id", "lid.x", "rows"]);`);
      expect([first?.at, others]).toEqual(['"lid.x"', []]);
      expect(first?.message).toMatch(/^Type '"lid.x"' is not assignable to type '"lid.[hw]" \| "lid.[hw]"'/);
    });
  });

  it.each([
    ['get(pick(box, ["lid.w"]), "lid.‸");', ["lid.w"]],
    ['get(omit(box, ["lid.w"]), "lid.‸");', ["lid.h"]],
    ['get(merge({ a: { x: 1 } }, { a: { y: 1 } }), "a.‸");', ["a.x", "a.y"]],
    [
      `${inferType([{ user: { id: 1 } }, { user: { "x-id": "" } }])}declare const payload: Root; get(payload, "user.‸");`,
      ["user.id", "user.x-id"],
    ],
  ])("completes the paths of a result: %s", async (line, offered) => {
    expect(await editor.completions(head + line)).toEqual(offered);
  });
});
