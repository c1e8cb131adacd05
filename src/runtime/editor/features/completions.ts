import type { Key } from "../../query/plan.js";
import type { Compiler, SourceFile } from "../compiler/compiler.js";
import { nodeAt } from "../compiler/nodes.js";
import { type Child, childrenOf, keysOf, step } from "../keys/step.js";
import type { Value } from "../keys/values.js";
import { parentsOf, type Reading, readingsOf } from "../resolve.js";
import { each, gather, type Task } from "../task.js";
import { type Piece, pieceOf, placeIn } from "../text/piece.js";
import { type Edit, respell, type Spelling } from "../text/respell.js";
import { withNumbers } from "../text/surroundings.js";
import { quoteOf, type Token, tokensOf } from "../text/tokens.js";
import { type Description, describe } from "./describe.js";

/** A key that can stand at the cursor. */
export interface Offer {
  /** For a wildcard, `*`. */
  key: Key;
  label: string;
  edit: Edit;
  /** What the editor must match the typed text against, which may begin with a dot that the edit removes. */
  filter: string;
  children: Child[];
}

/** Counted in declarations. */
const MAX_DESCRIBED = 3_000;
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

/** The keys that the compiler's own completions, which are whole paths, have at the cursor. */
function keysOffered({ syntax, token }: Spelling, offered: readonly string[]): string[] {
  const wayTo = ({ parent }: Token): string => parent.map(({ selectors }) => JSON.stringify(selectors)).join();
  const siblings = offered.flatMap((path) => tokensOf(path, syntax).filter((one) => wayTo(one) === wayTo(token)));
  return siblings.map(({ key }) => `${key}`);
}

/** Without the keys that the path's type does not take, as far as the compiler's own completions tell. */
function among(keys: readonly Key[], own: readonly string[], isSelective: boolean): readonly Key[] {
  // An array's length is not listed by `Paths`, nor found by a query that begins with `$`.
  return own.length > 0 ? keys.filter((key) => own.includes(`${key}`) || !(isSelective || key === "length")) : keys;
}

/** The wildcard, where the compiler offers one. */
function wildcardAt(
  { piece, syntax, text, from, token }: Spelling,
  offered: readonly string[],
): Omit<Offer, "filter" | "children">[] {
  const label = ["[*]", "*"].find((wildcard) => offered.some((query) => query.endsWith(wildcard)));
  if (!label || syntax !== "query" || token.start < from || quoteOf(text, syntax, token)) return [];
  const dot = label === "[*]" && token.start > from && !token.deep && text[token.start - 1] === "." ? 1 : 0;
  const place = placeIn(piece, { start: token.start - dot - from, end: token.end - from });
  return [{ key: "*", label, edit: { ...place, text: dot ? label : "*" } }];
}

/** After `..` there may be thousands of parents, and of keys, so each key is looked up only where it is. */
function* ownersByKey(compiler: Compiler, parents: readonly Value[]): Task<Map<Key, Value[]>> {
  const owners = new Map<Key, Value[]>();
  for (const [index, keys] of (yield* each(parents, (parent) => keysOf(compiler, [parent]))).entries()) {
    for (const key of keys) {
      if (!owners.has(key)) owners.set(key, []);
      owners.get(key)?.push(parents[index] as Value);
    }
  }
  return owners;
}

/** Each offer with its description. A list that would take seconds to describe goes without. */
export function described(compiler: Compiler, offers: Offer[]): Task<[Offer, Description | undefined][]> {
  const isShort = offers.reduce((sum, { children }) => sum + children.length, 0) <= MAX_DESCRIBED;
  return each(offers, function* (offer) {
    return [offer, isShort ? yield* describe(compiler, offer.key, offer.children) : undefined];
  });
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
    const owners = yield* ownersByKey(compiler, parents);
    const keys = among([...owners.keys()], keysOffered(spelling, offered), reading.use.isSelective);
    const named = yield* gather(keys, function* (key) {
      const edit = respell(ast, spelling, key);
      const children = yield* gather(owners.get(key) ?? [], (parent) => step(compiler, parent, key));
      return edit ? [{ key, label: typeof key === "number" ? `[${key}]` : key, edit, children }] : [];
    });
    const wildcards = yield* each(wildcardAt(spelling, offered), function* (wildcard) {
      return { ...wildcard, children: yield* gather(parents, (parent) => childrenOf(compiler, parent)) };
    });
    return [...named, ...wildcards].map((offer): Offer => {
      const { start } = offer.edit;
      return { ...offer, filter: (file.text[start] === "." && start < offset ? "." : "") + offer.key };
    });
  });
  return [...new Map(offers.map((offer) => [offer.label, offer])).values()];
}
