import { stepValue } from "./model.js";
import { covers, isTop, layoutOf, leaves, nameOf, type Shape, type Type } from "./type.js";

/** Whether a value matches its type as the law assumes: with no holes and no undeclared keys. */
export function conforms(value: unknown, type: Type): boolean {
  switch (type.kind) {
    case "leaf":
      return typeof value === type.name || (leaves[type.name] as readonly unknown[]).includes(value);
    case "literal":
      return value === type.value;
    case "open":
      return isTop(type) || (type.name === "object" ? Object(value) === value : value != null);
    case "named":
      return conforms(value, type.target);
    case "union":
      return type.members.some((member) => conforms(value, member));
    case "array":
      return Array.isArray(value) && [...value].every((element) => conforms(element, type.element));
    case "tuple": {
      const fits = (element: Type, at: number) => {
        const held = (value as unknown[])[at];
        return conforms(held, element) || (held === undefined && type.optional.includes(element));
      };
      return Array.isArray(value) && !!layoutOf(type, value.length)?.every(fits);
    }
    case "map":
      return (
        value instanceof Map && [...value].every(([key, held]) => conforms(key, type.key) && conforms(held, type.value))
      );
    case "object":
      return typeof value === "object" && value !== null && !Array.isArray(value) && hasShape(value, type);
  }
}

function hasShape(object: object, { fields, signature }: Shape): boolean {
  const declared = fields.every(({ key, type, optional }) => {
    const found = stepValue(object, key);
    return (optional && found[0] === undefined) || (found.length > 0 && conforms(found[0], type));
  });
  const others = Reflect.ownKeys(object).filter((name) => !fields.some((field) => nameOf(field.key) === name));
  const signed = (name: PropertyKey) =>
    signature && covers(signature.key, name) && conforms(Reflect.get(object, name), signature.type);
  return declared && others.every(signed);
}
