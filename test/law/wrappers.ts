// The cases of direct reads and writes, sent through a user's store, and through a second wrapper around that.
import type { Case, Family, Setting } from "./case.js";
import { reads } from "./reads.js";
import { writes } from "./writes.js";

const P = "const P extends string | readonly PropertyKey[]";

/** Each function: the type of its path, and its further parameter. */
const signatures: Record<string, [path: string, argument?: string]> = {
  get: ["Path<State, P>"],
  set: ["WritePath<State, P>", "WriteValue<State, P>"],
  setIn: ['WritePath<State, P, "setIn">', "WriteValue<State, P>"],
  update: ["WritePath<State, P>", "Updater<State, P>"],
  updateIn: ['WritePath<State, P, "setIn">', "Updater<State, P>"],
  remove: ['WritePath<State, P, "remove">'],
  removeIn: ['WritePath<State, P, "removeIn">'],
};

const forwards = Object.entries(signatures).map(([name, [path, argument]]) => {
  const parameters = `path: ${path}${argument ? `, last: ${argument}` : ""}`;
  const given = argument ? "path, last" : "path";
  return {
    method: `${name}<${P}>(${parameters}) { return ${name}(this.state, ${given}); }`,
    second: `function ${name}Twice<State, ${P}>(state: State, ${parameters}) { return new Store(state).${name}(${given}); }`,
  };
});

const declarations = [
  `class Store<State> { constructor(private state: State) {} ${forwards.map(({ method }) => method).join(" ")} }`,
  ...forwards.map(({ second }) => second),
].join("\n");

// A read with a fallback has no wrapper here.
const CALL = new RegExp(`\\b(${Object.keys(signatures).join("|")})\\(data,(?!.*, some<bigint>\\(\\)\\);?$)`, "s");

function wrapped(setting: Setting): Case {
  const { random } = setting;
  const direct = random.pick([reads, writes]);
  const { label, claims } = direct.make(setting);
  if (!claims.some(({ code }) => CALL.test(code))) return { label, claims };
  const [kind, call] = random.pick([
    ["a store", "new Store(data).$1("],
    ["a second wrapper", "$1Twice(data,"],
  ] as const);
  return {
    label: `${direct === reads ? "read" : "write"} through ${kind}`,
    claims: claims.map((claim) => ({ ...claim, code: claim.code.replace(CALL, call) })),
  };
}

/** `Path`, `WritePath`, `WriteValue` and `Updater`: a wrapper takes, refuses and returns what the direct call does. */
export const wrappers: Family = {
  entry: "index",
  types: ["Path", "Updater", "WritePath", "WriteValue"],
  declarations,
  count: 4,
  make: wrapped,
};
