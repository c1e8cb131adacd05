// Holds what a call costs the compiler, in instantiations, on the pinned TypeScript and the built package.
import { cost, instantiations, states, typath, typeFest } from "../bench/types/cost.js";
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

console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
