// The tests of a filter, right and wrong.
import { keysOf } from "../../law/make-keys.js";
import { plainKeys } from "../../law/make-type.js";
import { isLeaf, type Member, membersOf, UNKNOWN } from "../../law/type.js";
import { hasLength, mayCompare, mayEqual, mayHidePrimitive, type Scalar } from "./comparable.js";
import { isBuiltIn, select } from "./model.js";
import { quote, type Spelling, spellSegment } from "./spell.js";

/** A test's text, and whether it has to compile. */
export interface Test {
  text: string;
  isRight: boolean;
}

/** A query inside a filter, and the members of what it finds: none if it has a typo. */
export interface Subject {
  text: string;
  found: Member[] | undefined;
}

/** A key that some of `parents` has, or now and then a stray one. */
export function makeKey({ random }: Spelling, parents: Member[]): { key: string | number } {
  const known = parents
    .flatMap(keysOf)
    .filter((key) => (typeof key === "string" || Number.isSafeInteger(key)) && !isBuiltIn(parents, key));
  return { key: random.pick(known.length > 0 && random.chance(95) ? known : plainKeys) as string | number };
}

/** What a filter on `parents` tests; undefined if they hold nothing. Of a type without values nothing is known. */
export function candidatesIn(parents: Member[], rooted: boolean): Member[] | undefined {
  const children = select(parents, ["*"], rooted);
  const members = children && membersOf(children).filter((member) => !isLeaf(member, "undefined"));
  return members?.length === 0 ? [UNKNOWN] : members;
}

export function makeSubject(spelling: Spelling, start: string, members: Member[]): Subject {
  const { random, rooted } = spelling;
  const subject: Subject = { text: start, found: members };
  for (let left = random.pick([0, 1, 1, 1, 2, 3]); left > 0 && subject.found; left--) {
    if (!select(subject.found, ["*"], rooted) && random.chance(90)) break;
    const key = makeKey(spelling, subject.found);
    const below = select(subject.found, [key], rooted);
    subject.text += spellSegment(spelling, [key]);
    subject.found = below && membersOf(below);
  }
  return subject;
}

/** A value to compare with `found`: mostly one that it can be. */
export function makeScalar({ random }: Spelling, found: Member[]): Scalar {
  const literals = found.flatMap((member) => (member.kind === "literal" ? [member.value] : []));
  const all = [...literals, "text", "id-1", "of", 7, 9, true, false, null];
  const possible = all.filter((value) => mayEqual(found, value));
  return random.pick(possible.length > 0 && random.chance(85) ? possible : all);
}

export function spellScalar(spelling: Spelling, value: Scalar): string {
  return typeof value === "string" ? quote(spelling, value, true) : `${value}`;
}

function makeComparison(spelling: Spelling, text: string, found: Member[]): Test {
  const { random, rooted } = spelling;
  const values = random.list(1, 3, () => makeScalar(spelling, found));
  if (!rooted && random.chance(20)) {
    const list = values.map((value) => spellScalar(spelling, value)).join(random.pick([",", ", "]));
    return { text: `${text} in [${list}]`, isRight: values.every((value) => mayEqual(found, value)) };
  }
  const value = values[0] as Scalar;
  const operator = random.pick(["==", "==", "==", "!=", "!=", "<", "<="]);
  const sides = [text, spellScalar(spelling, value)];
  const blank = random.pick(["", " "]);
  return {
    text: (random.chance(20) ? sides.reverse() : sides).join(blank + operator + blank),
    isRight: mayCompare(found, operator, value) || (operator === "!=" && value === null),
  };
}

/** One test without `&&` and `||`. `room` bounds the filters inside it. */
function makeBasic(spelling: Spelling, members: Member[], room: number): Test {
  const { random, rooted } = spelling;
  const { text, found } = makeSubject(spelling, "@", members);
  if (!found) {
    return { text: random.pick([text, `${text} != 1`, `length(${text}) > 0`, `match(${text}, 'a')`]), isRight: false };
  }
  const exists: Test = { text: random.pick(["", "!"]) + text, isRight: true };
  if (found.some(mayHidePrimitive)) return exists;
  const inner = (): Test => {
    const candidates = candidatesIn(found, rooted);
    const test = makeTest(spelling, candidates ?? [UNKNOWN], room - 1);
    const nested = `${text}[?${test.text}]`;
    return { text: random.pick([nested, `count(${nested}) > 0`]), isRight: test.isRight && !!candidates };
  };
  const canEqual = found.some(({ kind }) => kind === "leaf" || kind === "literal" || kind === "open");
  return random.weighted<Test>(
    [canEqual ? 16 : 1, () => makeComparison(spelling, text, found)],
    [3, () => exists],
    [1, () => ({ text: `length(${text}) >= 0`, isRight: found.some(hasLength) })],
    [canEqual ? 1 : 0, () => ({ text: `search(${text}, '')`, isRight: mayCompare(found, "<", "") })],
    [room > 0 && candidatesIn(found, rooted) ? 4 : 0, inner],
  );
}

/** A test of a candidate of one of `members`, of the kinds that narrow and of some that only look alike. */
export function makeTest(spelling: Spelling, members: Member[], room: number): Test {
  const { random } = spelling;
  const inner = () => makeTest(spelling, members, room - 1);
  const group = ({ text, isRight }: Test): Test => ({ text: `${random.pick(["", "!"])}(${text})`, isRight });
  const join = (left: Test, right: Test): Test => ({
    text: left.text + random.pick([" && ", "||"]) + right.text,
    isRight: left.isRight && right.isRight,
  });
  return random.weighted(
    [6, () => makeBasic(spelling, members, room)],
    [room, () => group(inner())],
    [2 * room, () => join(inner(), inner())],
  );
}
