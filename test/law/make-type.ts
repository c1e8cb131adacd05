import type { Random } from "./random.js";
import type { Field, Leaf, Named, Shape, Signature, Tuple, Type } from "./type.js";
import { covers, leaf, leaves, literal, nameOf, tag, UNDEFINED, union } from "./type.js";

// Few enough that the members of a union often share one.
export const plainKeys: readonly string[] = ["a", "b", "c", "id", "heat", "heater"];

export const oddKeys: readonly PropertyKey[] = [
  ...["", " ", "x.y", "a.b", ".", "a[0]", "[", "]", "\\", "a\\.b", "end\\", "chef's", "'", 'say "hi"', '"', "'].['"],
  ...["content-type", "data-x", "Born At", "größe", "😀", "line\nbreak", "*", "$", "$ref", "length", "size", "name"],
  ...[0, 1, 404, 1.5, "0", "2", "-1", "007", "1e2", "9007199254740993", "constructor", "toString", "__proto__", tag],
];

/** A type with the declarations that it needs. */
export interface Subject {
  type: Type;
  declared: Named[];
}

interface Scope {
  random: Random;
  declared: Named[];
  /** The declarations that are being made, which a recursive type refers back to. */
  enclosing: Named[];
  depth: number;
  /** Favours what is always there. Below one doubtful parent, a wrong or a missing `undefined` no longer shows. */
  firm: boolean;
}

/** A random type, at most `depth` containers deep before it recurs. */
export function makeType(random: Random, depth = 3): Subject {
  const scope: Scope = { random, declared: [], enclosing: [], depth, firm: random.chance(35) };
  const type = random.weighted<Type>([14, () => named(scope)], [3, () => container(scope)], [3, () => anyType(scope)]);
  return { type, declared: scope.declared };
}

function anyType(scope: Scope): Type {
  const { random, depth, enclosing } = scope;
  const deeper = depth > 0 ? 1 : 0;
  const doubtful = scope.firm ? 0 : deeper;
  return random.weighted<Type>(
    [10, () => simple(random)],
    [2, () => ({ kind: "open", name: random.pick(["unknown", "any", "any", "object", "{}"] as const) })],
    [2, () => union(simple(random), simple(random))],
    [enclosing.length > 0 ? 3 : 0, () => backReference(scope)],
    [12 * deeper, () => container(scope)],
    [4 * deeper, () => named(scope)],
    [4 * doubtful, () => union(leaf(random.pick(["null", "undefined"] as const)), container(scope))],
    [5 * doubtful, () => alternatives(scope)],
    [deeper, () => union(anyType(scope), anyType(scope))],
  );
}

function simple(random: Random): Type {
  return random.weighted<Type>(
    [3, () => leaf(random.pick(["string", "number", "boolean"] as const))],
    [3, () => literal(random.pick(["on", "off", "auto", 1, 2, 3, -1, true]))],
    [2, () => leaf(random.pick(Object.keys(leaves) as Leaf["name"][]))],
  );
}

function backReference({ random, enclosing }: Scope): Type {
  const target = random.pick(enclosing);
  return random.chance(50) ? union(simple(random), target) : { kind: "array", element: target, readonly: false };
}

function named(outer: Scope): Named {
  const { random, declared } = outer;
  const type: Named = { kind: "named", name: `T${declared.length}`, target: UNDEFINED };
  declared.push(type);
  const scope = { ...outer, enclosing: [...outer.enclosing, type] };
  type.target = random.weighted<Type>(
    [4, () => shape(scope, "interface")],
    [2, () => shape(scope, "class")],
    [scope.firm ? 6 : 2, () => container(scope)],
    [2, () => alternatives(scope)],
  );
  return type;
}

/** A union of objects told apart by `kind`, or of whatever comes. */
function alternatives(scope: Scope): Type {
  const { random } = scope;
  if (random.chance(60)) {
    return union(...random.list(0, 1, () => simple(random)), ...random.list(2, 3, () => container(scope)));
  }
  const variants = random.list(2, 3, () => shape(scope, "literal", false));
  for (const [at, { fields }] of variants.entries()) {
    fields.push({ key: "kind", type: literal(`k${at}`), optional: false, readonly: false });
  }
  return union(...variants);
}

function container(scope: Scope): Type {
  const { random } = scope;
  const readonly = random.chance(15);
  const mapKey = () =>
    random.pick([leaf("string"), leaf("number"), union(literal("a"), literal("x.y"), literal("0"), literal(1))]);
  return random.weighted<Type>(
    [8, () => shape(scope, "literal")],
    [1, () => shape(scope, "intersection")],
    [4, () => ({ kind: "array", element: child(scope), readonly })],
    [scope.firm ? 10 : 3, () => tuple(scope, readonly)],
    [2, () => ({ kind: "map", key: mapKey(), value: child(scope), readonly })],
  );
}

function child(scope: Scope): Type {
  return anyType({ ...scope, depth: scope.depth - 1 });
}

function tuple(scope: Scope, readonly: boolean): Tuple {
  const { random } = scope;
  const some = (least: number) => random.list(least, 2, () => child(scope));
  // The compiler calls an alias circular that recurs in an optional or rest element.
  const spare = () => child({ ...scope, enclosing: [] });
  const none: Tuple = { kind: "tuple", head: [], optional: [], tail: [], readonly };
  return random.weighted<Tuple>(
    [4, () => ({ ...none, head: [...some(0), ...some(0)] })],
    [2, () => ({ ...none, head: some(0), optional: random.list(1, 2, spare) })],
    [2, () => ({ ...none, head: some(1), rest: spare() })],
    [1, () => ({ ...none, head: some(0), optional: random.list(1, 2, spare), rest: spare() })],
    [1, () => ({ ...none, head: some(0), rest: spare(), tail: some(1) })],
  );
}

function shape(scope: Scope, form: Shape["form"], signed = form !== "class" && scope.random.chance(25)): Shape {
  const { random } = scope;
  const keys = random.list(signed ? 0 : 1, signed ? 2 : 4, () => random.pick(random.chance(70) ? plainKeys : oddKeys));
  // Every object fits `{ toString: () => void }`, so such a type says as little as `{}`.
  if (keys.length > 0 && keys.every((key) => key in {})) keys.push("a");
  const fields = [...new Map(keys.map((key) => [nameOf(key), key])).values()].map((key): Field => {
    const readonly = random.chance(12);
    // Every object seems to have `toString`, so the compiler takes no value that leaves out an optional one.
    const optional = random.chance(scope.firm ? 8 : 25) && !(key in {}) && !(readonly && form === "class");
    // A class cannot have a field of that name.
    return { key: key === "constructor" && form === "class" ? "made" : key, type: child(scope), optional, readonly };
  });
  return { kind: "object", form, fields, ...(signed && { signature: signature(scope, fields) }) };
}

function signature(scope: Scope, fields: Field[]): Signature {
  const key = scope.random.pick(["string", "string", "number", "`data-${string}`"] as const);
  // The compiler wants a signature to admit each declared key that it covers.
  const beside = fields
    .filter((field) => covers(key, field.key))
    .map((field) => (field.optional ? union(field.type, UNDEFINED) : field.type));
  return { key, type: union(child(scope), ...beside), readonly: scope.random.chance(10) };
}
