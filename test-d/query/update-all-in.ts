import { expectTypeOf } from "expect-type";
import { updateAllIn } from "../../src/query.js";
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
