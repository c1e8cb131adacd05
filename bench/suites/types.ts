import { editors } from "../../test/support/editor.js";
import { median, printTable } from "../measure.js";
import { type Accessor, bracketed, cost, dotted, states, typath, typeFest } from "../types/cost.js";
import { filterCost, filterEdits, lastTerms } from "../types/filters.js";
import { grid, type Schema, schemas, walks } from "../types/walks.js";

const accessors: Record<string, Accessor> = {
  typath,
  "type-fest `Get`": typeFest,
  "lodash's types": { source: 'import { get } from "lodash";', spell: bracketed },
  "react-hook-form `Path`": {
    source: `import type { Path, PathValue } from "react-hook-form";
      declare function get<T, P extends Path<T>>(data: T, path: P): PathValue<T, P>;`,
    spell: dotted,
  },
  "ts-toolbelt `AutoPath`": {
    source: `import type { F, O, S } from "ts-toolbelt";
      declare function get<T extends object, P extends string>(data: T, path: F.AutoPath<T, P>): O.Path<T, S.Split<P, ".">>;`,
    spell: dotted,
  },
};

function withRefusals({ perCall, errors }: ReturnType<typeof cost>): string {
  return `${perCall.toLocaleString("en")}${errors > 0 ? ` (${errors} errors)` : ""}`;
}

/** Milliseconds from an edit to the list after a dot: the first, which loads the project, and the median of the rest. */
async function completionTime(open: (typeof editors)[0][1], schema: Schema): Promise<string> {
  const editor = await open();
  const times: number[] = [];
  for (const keys of walks(schema)
    .filter((each) => each.length > 1)
    .slice(0, 21)) {
    const call = `get(data, "${bracketed(keys.slice(0, -1))}.‸")`;
    const start = performance.now();
    const offers = await editor.completions(`${typath.source}\n${schema.source}\ndeclare const data: Data;\n${call}`);
    times.push(performance.now() - start);
    if (offers.length === 0) throw new Error(`Nothing is offered for ${call}`);
  }
  editor.close();
  return `${Math.round(median(times.slice(1)))} (first ${Math.round(times[0] as number)})`;
}

/** `completionTime`, for a key in the last term of a filter. */
async function filterCompletionTime(open: (typeof editors)[0][1]): Promise<string> {
  const editor = await open();
  const times: number[] = [];
  for (const { source, key } of filterEdits) {
    const start = performance.now();
    const offers = await editor.completions(source);
    times.push(performance.now() - start);
    if (!offers.some((offer) => offer.includes(key))) throw new Error(`${key} is not offered in ${source}`);
  }
  editor.close();
  return `${Math.round(median(times.slice(1)))} (first ${Math.round(times[0] as number)})`;
}

export async function run(): Promise<void> {
  const names = (list: Schema[]): string[] => ["", ...list.map((schema) => schema.name)];
  printTable(
    "Instantiations a call, valid paths",
    names(schemas),
    Object.entries(accessors).map(([name, accessor]) => [
      name,
      ...schemas.map((schema) => withRefusals(cost(accessor, schema))),
    ]),
  );
  const all = [...schemas, grid(1), grid(10)];
  printTable(
    "Instantiations a call of typath, by the path's state",
    names(all),
    (Object.keys(states) as (keyof typeof states)[]).map((state) => [
      state,
      ...all.map((schema) => cost(typath, schema, state).perCall),
    ]),
  );
  const rows: string[][] = [];
  for (const [name, open] of editors) {
    const row = [name];
    for (const schema of all) row.push(await completionTime(open, schema));
    rows.push([...row, await filterCompletionTime(open)]);
  }
  printTable("From an edit to the completion list, ms", [...names(all), "Kubernetes, three-term filter"], rows);
  printTable(
    "Instantiations of a query with a three-term filter on the Kubernetes type",
    ["", "a file's first", "each further one"],
    (Object.keys(lastTerms) as (keyof typeof lastTerms)[]).map((state) => {
      const { first, further } = filterCost(state);
      return [state, first, further];
    }),
  );
}
