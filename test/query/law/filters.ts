import { attempt, belongs, type Case, type Family, type Setting } from "../../law/case.js";
import { compiles, observed, refused } from "../../law/compile.js";
import { type Member, membersOf } from "../../law/type.js";
import { mayCompare, mayHidePrimitive } from "./comparable.js";
import { candidatesIn, makeScalar, makeSubject, makeTest, spellScalar } from "./make-test.js";
import type { Spelling } from "./spell.js";

// Every case filters a list of the generated type.
const START = "query(some<Data[]>(),";

function test({ data, library, name }: Setting, spelling: Spelling, members: Member[]): Case {
  const { text, isRight } = makeTest(spelling, members, 2);
  const query = `${spelling.rooted ? "$" : ""}[?${text}]`;
  const source = JSON.stringify(query);
  const { value, error } = attempt(() => library.query?.([data], query));
  const claims = [
    ...observed(!error, "a well-formed filter fails", source),
    compiles(`query(some<unknown>(), ${source});`, "a filter on unknown data is refused"),
  ];
  if (!isRight) {
    return { label: "wrong filter", claims: [...claims, refused(START, source, ")", "a wrong filter compiles")] };
  }
  claims.push(compiles(`const ${name} = ${START} ${source});`, "a right filter is refused"), ...belongs(name, value));
  return { label: "right filter", claims };
}

/** One comparison, with its value written and passed. The run time has the last word on what can match. */
function comparison({ random, data, library }: Setting, spelling: Spelling, list: Member, members: Member[]): Case {
  const { text, found } = random.chance(25) ? makeSubject(spelling, "$", [list]) : makeSubject(spelling, "@", members);
  if (found?.some(mayHidePrimitive)) return { label: "comparison that the model cannot judge", claims: [] };
  const value = makeScalar(spelling, found ?? []);
  const operator = random.pick(["==", "<", "<="]);
  const filter = (operand: string) => `${spelling.rooted ? "$" : ""}[?${text} ${operator} ${operand}]`;
  const written = JSON.stringify(filter(spellScalar(spelling, value)));
  const passed = `${START} ${JSON.stringify(filter("$value"))}, { value: ${JSON.stringify(value)} });`;
  if (found && mayCompare(found, operator, value)) {
    const claims = [
      compiles(`${START} ${written});`, "a right filter is refused"),
      compiles(passed, "a right parameter is refused"),
    ];
    return { label: "possible comparison", claims };
  }
  const claims = [
    ...observed(library.query?.([data], filter("$value"), { value }).length === 0, "a refused filter matches", written),
    refused(START, written, ")", "a wrong filter compiles"),
    compiles(`// @ts-expect-error\n${passed}`, "a wrong parameter compiles"),
  ];
  return { label: "impossible comparison", claims };
}

function filter(setting: Setting): Case {
  const { random, type } = setting;
  const spelling = { random, rooted: random.chance(50) };
  const [list] = membersOf({ kind: "array", element: type, readonly: false }) as [Member];
  const members = candidatesIn([list], spelling.rooted) as Member[];
  return random.chance(50) ? test(setting, spelling, members) : comparison(setting, spelling, list, members);
}

/** The keys, comparisons and parameters of filters, right and wrong, in both spellings. */
export const filters: Family = { entry: "query", count: 10, make: filter };
