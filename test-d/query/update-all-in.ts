import { expectTypeOf } from "expect-type";
import { removeAll, updateAll, updateAllIn } from "../../src/query.js";
import { type Shop, some } from "./fixtures.js";

interface State {
  readonly todos: readonly { readonly id: number; readonly status: "open" | "done" }[];
  readonly counts: ReadonlyMap<string, number>;
}
declare const state: State;

expectTypeOf(updateAllIn(state, "todos[?@.id == $id].status", () => "done", { id: 1 })).toEqualTypeOf<State>();
updateAllIn(state, "counts.*", (count) => count + 1);
updateAllIn(state, "todos[1:]", (todo) => ({ ...todo, id: 0 }));
updateAllIn(state, "$", (old) => ({ ...old, todos: [] }));
expectTypeOf(updateAllIn(some<unknown>(), "..a", () => 1)).toEqualTypeOf<unknown>();

// @ts-expect-error no such literal
updateAllIn(state, "todos[*].status", () => "closed");
// @ts-expect-error the data keeps its type
updateAllIn(state, "$", () => 1);
// @ts-expect-error a typo
updateAllIn(state, "todos[*].idd", () => 1);
// @ts-expect-error an array takes only an index
updateAllIn(state, "todos.length", () => 0);

export function discounted<Data extends Shop>(data: Data): Data {
  return updateAllIn(data, "books[*].price", (price) => price / 2);
}

// Below an element whose type is a type parameter, the constraint decides
export function genericRows<Row extends { readonly id: number; done: boolean; note?: string }>(rows: Row[]): Row[] {
  updateAll(rows, "[*].done", (done) => !done);
  removeAll(rows, "[?@.done == true].note");
  // @ts-expect-error a string is no boolean
  updateAllIn(rows, "[*].done", () => "yes");
  // @ts-expect-error the key is readonly
  updateAll(rows, "[*].id", () => 1);
  // @ts-expect-error the key is required
  removeAll(rows, "[?@.id > 1].done");
  return updateAllIn(rows, "[?@.id == $id].done", () => true, { id: 1 });
}
