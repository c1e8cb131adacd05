import { belongs, type Case, type Family, type Setting } from "./case.js";
import { type Claim, compiles, refused } from "./compile.js";
import { conforms } from "./conforms.js";
import { makeKeys } from "./make-keys.js";
import { type Key, meetsBuiltIn, placesIn, typesAlong } from "./model.js";
import { printType } from "./print.js";
import { spell } from "./spell.js";
import { isTop, leaf, membersOf, type Type, UNDEFINED, union } from "./type.js";

// The return type is what the body may conclude, whatever the path.
const declarations = `const readerOf = <Value,>() =>
  <Row, const P extends string | readonly PropertyKey[]>(row: Row, path: PathTo<Row, P, Value>): Value | undefined =>
    get(row, path);
declare class Foreign { private foreign: true; }`;

/** The leaf's declared type, with the `undefined` of an optional key; undefined when the path leads nowhere. */
function declaredAt(type: Type, keys: Key[]): Type | undefined {
  const [along, last] = [typesAlong(type, keys), keys.at(-1)];
  if (along.length <= keys.length) return undefined;
  if (!last) return type;
  const places = membersOf(along.at(-2) as Type).flatMap((member) => placesIn(member, last));
  const optional = places.some(({ role, certain }) => !certain && role !== "entry");
  return union(...places.map((place) => place.type), ...(optional ? [UNDEFINED] : []));
}

function pathTo({ random, type, data, library, name }: Setting): Case {
  const keys = makeKeys(random, type, data);
  const { source, path } = spell(random, keys);
  const call = (value: string) => `readerOf<${value}>()(data,`;
  const declared = declaredAt(type, keys);
  if (!declared) {
    if (meetsBuiltIn(type, keys)) return { label: "path through a built-in", claims: [] };
    return { label: "PathTo, wrong path", claims: [refused(call("unknown"), source, ");", "a wrong path compiles")] };
  }

  // Whichever paths are taken, none may lead to something else.
  const found = library.get?.(data, path);
  const wanted = random.pick([leaf("string"), leaf("number"), leaf("boolean")]);
  const fits = conforms(found, union(wanted, UNDEFINED));
  const claims: Claim[] = [
    {
      code: `${call(printType(wanted))} ${source});`,
      judge: (errors) => (fits || errors.length > 0 ? undefined : "PathTo takes a path to another type"),
    },
  ];
  if (meetsBuiltIn(type, keys)) return { label: "path through a built-in", claims };

  const value = membersOf(declared).some(isTop) ? "unknown" : printType(declared);
  claims.push(
    compiles(`const ${name} = ${call(value)} ${source});`, "PathTo refuses a path to its type"),
    ...belongs(name, found),
    refused(call("Foreign"), source, ");", "PathTo takes a path to another type"),
  );
  return { label: "PathTo", claims };
}

/** `PathTo`: it takes a path for the type that the model finds there, and for none that the value is outside of. */
export const pathsToValue: Family = { entry: "index", types: ["PathTo"], declarations, count: 2, make: pathTo };
