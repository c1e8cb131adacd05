import { attempt, belongs, type Case, type Family, noNarrower, noWider, type Setting } from "../../law/case.js";
import { compiles, observed, refused } from "../../law/compile.js";
import { conforms } from "../../law/conforms.js";
import { defined } from "../../law/reads.js";
import { isTop, membersOf, type Type, UNKNOWN } from "../../law/type.js";
import { makeSelector } from "./make-selector.js";
import { descendantsOf, select } from "./model.js";
import { spellSegment } from "./spell.js";

const listOf = (type: Type): Type => ({
  kind: "array",
  element: membersOf(type).some(isTop) ? UNKNOWN : defined(type),
  readonly: false,
});

function search({ random, type, data, library, name }: Setting): Case {
  const spelling = { random, rooted: random.chance(50) };
  let [text, narrows, descends, open] = ["", false, false, false];
  let model: Type | undefined = type;
  for (let left = 1 + random.below(3); left > 0 && model && !narrows; left--) {
    const deep = random.chance(20);
    const parents = deep ? descendantsOf(model) : membersOf(model);
    if (text && !select(parents, ["*"], false) && random.chance(90)) break;
    const selectors = random.list(1, random.chance(20) ? 3 : 1, () => makeSelector(spelling, parents, left < 3));
    // The model does not narrow, so such a filter ends the query: what may follow it is not known.
    narrows = selectors.some((selector) => typeof selector === "object" && "narrows" in selector && selector.narrows);
    descends ||= deep;
    open ||= parents.some(({ kind }) => kind === "open");
    text += spellSegment(spelling, selectors, deep);
    model = select(parents, selectors, spelling.rooted);
  }
  text = spelling.rooted ? `$${text}` : random.chance(80) ? text.replace(/^\.(?=[^.[])/, "") : text;

  const [source, after] = [JSON.stringify(text), ", { value: 7 })"];
  const { value, error } = attempt(() => library.query?.(data, text, { value: 7 }));
  const claims = observed(!error, "a well-formed query fails", source);
  if (!model) {
    return {
      label: "wrong query",
      claims: [...claims, refused("query(data,", source, after, "a wrong query compiles")],
    };
  }
  claims.push(
    compiles(`const ${name} = query(data, ${source}${after};`, "a right query is refused"),
    noWider(name, listOf(model)),
    ...(narrows ? [] : [noNarrower(name, listOf(model))]),
    ...belongs(name, value),
  );
  // Below a type that says nothing of its keys the compiler checks no write.
  attempt(() => library.removeAll?.(data, text, { value: 7 }));
  if (!open && !conforms(data, type)) {
    claims.push(refused("removeAll(data,", source, after, "a removal that breaks the data's type compiles"));
  }
  const kind = narrows ? "narrowing query" : descends ? "descending query" : "query";
  return { label: `${kind} ${(value as unknown[]).length > 0 ? "with" : "without"} matches`, claims };
}

/** `query` and `removeAll`, with every selector in both spellings, on queries that are right and wrong. */
export const queries: Family = { entry: "query", count: 8, make: search };
