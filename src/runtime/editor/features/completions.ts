import type { Key } from "../../query/plan.js";
import type { Compiler, SourceFile } from "../compiler/compiler.js";
import { nodeAt } from "../compiler/nodes.js";
import { type Child, keysOf, step } from "../keys/step.js";
import { parentsOf, type Reading, readingsOf } from "../resolve.js";
import { each, gather, type Task } from "../task.js";
import { type Piece, pieceOf } from "../text/piece.js";
import { type Edit, respell, type Spelling } from "../text/respell.js";
import { withNumbers } from "../text/surroundings.js";
import { tokensOf } from "../text/tokens.js";

/** A key that can stand at the cursor. */
export interface Offer {
  key: Key;
  label: string;
  edit: Edit;
  /** What the editor must match the typed text against, which may begin with a dot that the edit removes. */
  filter: string;
  children: Child[];
}

/** Stands for the key being typed, so that the parsers have one to find. */
const CURSOR = "\ue001";
/** What an unfinished path or filter may lack at its end. */
const ENDINGS = ["", "]", '"]', "']", ")]", ")==0]", ',"")]', "]]", '"]]', "']]"];

/** The key at the cursor. Its piece has one more character there, of no width in the file. */
function spellingAt(piece: Piece, { syntax, before, after }: Reading, offset: number): Spelling | undefined {
  const offsets = piece.offsets();
  const at = offsets.findIndex((one) => one >= offset);
  if (at < 0 || offset < (offsets[0] as number)) return undefined;
  const typed = piece.text.slice(0, at) + CURSOR;
  const marked = { ...piece, text: typed + piece.text.slice(at), offsets: () => offsets.toSpliced(at, 0, offset) };
  for (const lead of [before, withNumbers(before)]) {
    for (const rest of [marked.text + withNumbers(after), marked.text, typed]) {
      for (const ending of ENDINGS) {
        const text = lead + rest + ending;
        const token = tokensOf(text, syntax).find(({ key }) => `${key}`.includes(CURSOR));
        if (token) return { piece: marked, syntax, text, from: lead.length, token };
      }
    }
  }
  return undefined;
}

/** Of a type that takes only some paths, the keys that lead to one of those that the compiler offers. */
function among(keys: readonly Key[], { syntax, token }: Spelling, offered: readonly string[]): readonly Key[] {
  const next = offered.flatMap((path) => tokensOf(path, syntax)[token.parent.length]?.key ?? []);
  return next.length > 0 ? keys.filter((key) => next.some((one) => `${one}` === `${key}`)) : keys;
}

/** The keys that can stand at a place in a path. `offered` are the compiler's own completions there. */
export function* offersAt(compiler: Compiler, file: SourceFile, offset: number, offered: string[]): Task<Offer[]> {
  const { ast } = compiler;
  const piece = pieceOf(ast, nodeAt(file, offset));
  if (!piece?.quote) return [];
  const offers = yield* gather(yield* readingsOf(compiler, piece, "file"), function* (reading) {
    const spelling = spellingAt(piece, reading, offset);
    if (!spelling) return [];
    const parents = yield* parentsOf(compiler, reading, spelling.token);
    const keys = yield* keysOf(compiler, parents);
    return yield* each(reading.use.isSelective ? among(keys, spelling, offered) : keys, function* (key) {
      const edit = respell(ast, spelling, key);
      const children = yield* gather(parents, (parent) => step(compiler, parent, key));
      const filter = (edit && file.text[edit.start] === "." && edit.start < offset ? "." : "") + key;
      return edit && { key, label: typeof key === "number" ? `[${key}]` : key, edit, filter, children };
    });
  });
  return [...new Map(offers.filter((offer) => offer !== undefined).map((offer) => [offer.label, offer])).values()];
}
