import { keysOf } from "../../law/make-keys.js";
import { plainKeys } from "../../law/make-type.js";
import { type Member, membersOf } from "../../law/type.js";
import { isBuiltIn, type Selector, select } from "./model.js";
import { quote, type Spelling, spellSegment } from "./spell.js";

/** A key that some of `parents` has, or now and then a stray one. */
function makeKey({ random }: Spelling, parents: Member[]): { key: string | number } {
  const known = parents
    .flatMap(keysOf)
    .filter((key) => (typeof key === "string" || Number.isSafeInteger(key)) && !isBuiltIn(parents, key));
  return { key: random.pick(known.length > 0 && random.chance(95) ? known : plainKeys) as string | number };
}

/** A test of a candidate of one of `members`, of the kinds that narrow and of some that only look alike. */
function makeTest(spelling: Spelling, members: Member[], room: number): string {
  const { random, rooted } = spelling;
  let [subject, found] = ["@", members];
  for (let left = random.pick([0, 1, 1, 1, 2]); left > 0; left--) {
    const key = makeKey(spelling, found);
    subject += spellSegment(spelling, [key]);
    found = membersOf(select(found, [key], rooted) ?? { kind: "union", members: [] });
  }
  const literals = found.flatMap((member) => (member.kind === "literal" ? [member.value] : []));
  const value = random.pick(literals.length > 0 && random.chance(80) ? literals : ["text", "id-1", 7, 9, true, null]);
  const literal = typeof value === "string" ? quote(spelling, value, true) : `${value}`;
  const operator = random.pick(["==", " == ", "!=", " != ", " <= "]);
  const inner = () => makeTest(spelling, members, room - 1);
  return random.weighted(
    [4, () => subject + operator + literal],
    [1, () => literal + operator + subject],
    [1, () => random.pick(["", "!"]) + subject],
    [room, () => `${random.pick(["", "!"])}(${inner()})`],
    [2 * room, () => inner() + random.pick([" && ", "||"]) + inner()],
  );
}

// These say nothing of a candidate's type, and hold what could end a filter early.
const neutralTests = ["@ != $value", "(length(@) > 0 || !match(@, '[a].\"'))", "count(@[?@ != ']', *]) >= 0", "$"];

/** A selector for `parents`. Only with `narrowing` may it be a filter that narrows. */
export function makeSelector(spelling: Spelling, parents: Member[], narrowing: boolean): Selector {
  const { random, rooted } = spelling;
  const bound = () => random.pick(["", "", 0, 1, 2, 5, -1, -2, -5]);
  const lists = parents.some(({ kind }) => kind === "array" || kind === "tuple");
  const children = select(parents, ["*"], rooted);
  return random.weighted<Selector>(
    [8, () => makeKey(spelling, parents)],
    [4, () => "*"],
    [lists ? 5 : 0, () => ({ slice: `${bound()}:${bound()}${random.chance(50) ? `:${bound()}` : ""}` })],
    [1, () => ({ filter: random.pick(neutralTests), narrows: false })],
    [narrowing ? 8 : 0, () => ({ filter: makeTest(spelling, children ? membersOf(children) : [], 2), narrows: true })],
  );
}
