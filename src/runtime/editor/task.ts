/**
 * Work that asks a compiler questions. tsserver answers at once and TypeScript 7 through a socket, so the resolver is
 * written as generators, and each front runs them its own way.
 */
export type Task<Result> = Generator<unknown, Result, unknown>;

class Together {
  constructor(readonly tasks: Task<unknown>[]) {}
}

/** The value of an answer that may still be on its way. */
export function* wait<Result>(answer: Result | Promise<Result>): Task<Result> {
  return (yield answer) as Result;
}

/** Does `work` for each item. Over a socket the items run side by side, so that their questions share a round trip. */
export function* each<Item, Result>(items: Iterable<Item>, work: (item: Item) => Task<Result>): Task<Result[]> {
  return (yield new Together(Array.from(items, (item) => work(item)))) as Result[];
}

/** `each`, with the results in one list. */
export function* gather<Item, Result>(
  items: Iterable<Item>,
  work: (item: Item) => Task<readonly Result[]>,
): Task<Result[]> {
  return (yield* each(items, work)).flat();
}

/** The items that pass `test`. */
export function* keep<Item>(items: readonly Item[], test: (item: Item) => Task<boolean>): Task<Item[]> {
  const passed = yield* each(items, test);
  return items.filter((_, index) => passed[index]);
}

/** Runs a task whose answers are all at hand. */
export function runSync<Result>(task: Task<Result>): Result {
  let state = task.next();
  while (!state.done) state = task.next(state.value instanceof Together ? state.value.tasks.map(runSync) : state.value);
  return state.value;
}

/** Runs a task whose answers are promises. */
export async function runAsync<Result>(task: Task<Result>): Promise<Result> {
  let state = task.next();
  while (!state.done) {
    const { value } = state;
    state = task.next(await (value instanceof Together ? Promise.all(value.tasks.map(runAsync)) : value));
  }
  return state.value;
}
