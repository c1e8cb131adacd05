import { type Member, UNKNOWN } from "../../law/type.js";
import { candidatesIn, makeKey, makeTest } from "./make-test.js";
import type { Selector } from "./model.js";
import type { Spelling } from "./spell.js";

// These say nothing of a candidate's type, and hold what could end a filter early.
const neutralTests = ["$value != 1", "(length('a') > 0 || !match('', '[a].\"'))", "count($[?'[' != ']', *]) >= 0", "$"];

/** A selector for `parents`. Only with `narrowing` may it be a filter that narrows. */
export function makeSelector(spelling: Spelling, parents: Member[], narrowing: boolean): Selector {
  const { random, rooted } = spelling;
  const bound = () => random.pick(["", "", 0, 1, 2, 5, -1, -2, -5]);
  const lists = parents.some(({ kind }) => kind === "array" || kind === "tuple");
  const test = (): Selector => {
    const { text, isRight } = makeTest(spelling, candidatesIn(parents, rooted) ?? [UNKNOWN], 2);
    return { filter: text, narrows: true, isWrong: !isRight };
  };
  return random.weighted<Selector>(
    [8, () => makeKey(spelling, parents)],
    [4, () => "*"],
    [lists ? 5 : 0, () => ({ slice: `${bound()}:${bound()}${random.chance(50) ? `:${bound()}` : ""}` })],
    [1, () => ({ filter: random.pick(neutralTests), narrows: false })],
    [narrowing ? 8 : 0, test],
  );
}
