// Holds what a call costs the compiler, in instantiations, on the pinned TypeScript and the built package.
import { completionCost } from "../bench/types/completion.js";
import { cost, instantiations, states, typath, typeFest } from "../bench/types/cost.js";
import { filterCost, filterEdits, lastTerms } from "../bench/types/filters.js";
import { grid, schemas } from "../bench/types/walks.js";
import { wrappers } from "../bench/types/wrappers.js";

/** A valid call on each schema. */
const ceilings = [120, 210, 235];

let [passed, failed] = [0, 0];
function hold(name: string, count: number, limit: number): void {
  console.log(`${count > limit ? "FAIL" : "ok  "} ${name}: ${count} of ${Math.floor(limit)}`);
  if (count > limit) failed++;
  else passed++;
}

for (const [index, schema] of schemas.entries()) {
  const valid = cost(typath, schema);
  hold(`${schema.name}, valid paths refused`, valid.errors, 0);
  hold(`${schema.name}, valid`, valid.perCall, ceilings[index] as number);
  hold(`${schema.name}, against 0.6 of type-fest`, valid.perCall, 0.6 * cost(typeFest, schema).perCall);
  for (const state of Object.keys(states).slice(1) as (keyof typeof states)[]) {
    const { perCall, errors } = cost(typath, schema, state);
    hold(`${schema.name}, ${state}, not refused`, Math.abs(200 - errors), 0);
    hold(`${schema.name}, ${state}`, perCall, 3 * valid.perCall);
  }
}
hold("a schema ten times as large", cost(typath, grid(10)).perCall, 1.1 * cost(typath, grid(1)).perCall);

// Without the gate in `Resolve`, comparing two generic instances of the walk takes 800,000.
const wrapper = `import { get, type Path } from "typath";
export const pluck = <Row, const P extends string>(row: Row, path: Path<Row, P>) => get(row, path);`;
hold("a generic wrapper", instantiations(wrapper).count, 3000);

for (const { name, source, ceiling } of wrappers) {
  const { count, errors } = instantiations(source);
  hold(`${name}, refused`, errors, 0);
  hold(name, count, ceiling);
}

for (const state of Object.keys(lastTerms) as (keyof typeof lastTerms)[]) {
  const { first, further, refused } = filterCost(state);
  const name = `Kubernetes Deployment, a three-term filter, ${state}`;
  hold(`${name}, misjudged`, state === "valid" ? refused : 1 - refused, 0);
  hold(`${name}, a file's first`, first, 19_500);
  hold(`${name}, each further one`, further, 5200);
}

// Without their gates, a write's completions take 50,000 and those of `summarize` 1,500,000.
const rows = 'import { removeAll, summarize } from "typath/query"; declare const rows: { id: number }[];';
const completions: [name: string, source: string, ceiling: number][] = [
  ["in a three-term filter", filterEdits[0]?.source ?? "", 24_000],
  ["in a write", `${rows} removeAll(rows, "[?@.‸]")`, 14_000],
  ["in summarize", `${rows} summarize(rows, "‸")`, 4500],
];
for (const [name, source, ceiling] of completions) {
  const { count, offers } = completionCost(source);
  hold(`completions ${name}, missing`, offers > 0 ? 0 : 1, 0);
  hold(`completions ${name}`, count, ceiling);
}

// To look for the nearest of keys that are generic takes minutes.
const genericKeys = `import { query } from "typath/query";
export const find = <Key extends string, Row extends { id: number }>(byKey: Record<Key, Row>) =>
  query(byKey, "[?@.id > $least && @.id < 9]", { least: 1 });`;
hold("a filter on a record with generic keys", instantiations(genericKeys).count, 15_000);

console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
