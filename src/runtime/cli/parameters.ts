import { parseOne } from "../files/formats/parse.js";
import { parse } from "../query/parse.js";
import type { Arguments } from "./arguments.js";
import { fault, isBadText } from "./fault.js";

/** The value of JSON on the command line. `what` names it, and `advice` says how to pass text instead. */
export function jsonArgument(text: string, what: string, advice: string): unknown {
  try {
    return parseOne(text, "json").value;
  } catch (error) {
    if (!isBadText(error)) throw error;
    return fault(`${what} is not JSON: ${advice}`);
  }
}

/** The values of `--arg` and `--argjson`, checked against the query before any input is read. */
export function parametersFor(query: string, { flags }: Arguments): Record<string, unknown> {
  const parameters: Record<string, unknown> = Object.create(null);
  for (const flag of ["arg", "argjson"] as const) {
    for (const pair of flags.get(flag) ?? []) {
      const [, name, text] = /^([^=]+)=(.*)$/s.exec(pair) ?? fault(`--${flag} takes name=value, as one argument`);
      parameters[name as string] =
        flag === "arg" ? text : jsonArgument(text as string, `--argjson ${name}`, "for text, use --arg");
    }
  }
  const unset = parse(query).parameters.find(({ name }) => !(name in parameters))?.name;
  if (unset) fault(`The query needs $${unset}: pass --arg ${unset}=text or --argjson ${unset}=json`);
  return parameters;
}
