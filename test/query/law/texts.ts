import { parse } from "../../../src/runtime/query/parse.js";
import { attempt, type Case, type Family, type Setting } from "../../law/case.js";
import { compiles, refused } from "../../law/compile.js";

const starts = ["", "", "$", "$", "a", "[", "$[", "a[?", "$[?", "[?@"];
const pieces = [
  ...[..."$@.*[](),:-01a '\"\\\né😀"],
  ...["..", ".a", ".*", "[0]", "[*]", "['", "']", "'a'", "\\'", "\\n", "1:", "?@", "[?@]", "==", "<", "&&", "!", "$x"],
  ...["==$y", "=='$z'", "length(@)", "null"],
];
const operands = ["$x", "$_y1", " $z ", "'$a'", "@.$b", "@[$c]", "$.d$e", "count(@[?$f>1])", "length($g)", "-1e3"];

function text({ random }: Setting): Case {
  const middle = () => random.list(0, 4, () => random.pick(pieces)).join("");
  const operand = () =>
    random.weighted([2, () => random.pick(operands)], [1, () => random.pick(["@", "$"]) + middle()]);
  const source = random.chance(70)
    ? random.pick(starts) + middle() + random.pick(["", "]"])
    : `${random.pick(["", "$"])}[?${random.list(1, 2, () => `${operand()}==${operand()}`).join("&&")}]`;
  const literal = JSON.stringify(source);
  const { value: plan } = attempt(() => parse(source)) as { value?: ReturnType<typeof parse> };
  if (!plan) {
    // On unknown data the order of a filter's tokens is left to the run time.
    if (source.includes("?")) return { label: "text that only the run time refuses", claims: [] };
    const claim = refused("query(some<unknown>(),", literal, ")", "malformed text compiles");
    return { label: "malformed text", claims: [claim] };
  }
  const names = [...new Set(plan.parameters.map(({ name }) => `${JSON.stringify(name)}: 1`))];
  const call = (given: string[]) => `query(some<unknown>(), ${literal}${given.length > 0 ? `, { ${given} }` : ""});`;
  const claims = [compiles(call(names), "well-formed text is refused")];
  // In a list of unknown values any filter can match, so it is refused there only if it is taken for malformed.
  if (/^\$?\[\?[^$]*\]$/.test(source) && plan.segments.length === 1 && plan.segments[0]?.selectors.length === 1) {
    claims.push(compiles(`query(some<unknown[]>(), ${literal});`, "a well-formed filter is refused"));
  }
  if (names.length === 0) return { label: "well-formed text", claims };
  claims.push(compiles(`// @ts-expect-error\n${call(names.slice(1))}`, "a missing parameter compiles"));
  return { label: "text with parameters", claims };
}

/** The two parsers, on arbitrary text. */
export const texts: Family = { entry: "query", count: 12, make: text };
