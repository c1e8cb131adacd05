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

class Once {
  private outcome: { value: unknown } | undefined;

  constructor(private readonly work: () => Task<unknown>) {}

  by(run: (task: Task<unknown>) => unknown): unknown {
    this.outcome ??= { value: run(this.work()) };
    return this.outcome.value;
  }
}

/** Makes work run once for each owner and key, however many ask for its result, side by side too. */
export function remembered<Owner extends object, Key, Result>(
  work: (owner: Owner, key: Key) => Task<Result>,
): (owner: Owner, key: Key) => Task<Result> {
  const byOwner = new WeakMap<Owner, Map<Key, Once>>();
  return function* (owner, key) {
    const known = byOwner.get(owner) ?? new Map<Key, Once>();
    byOwner.set(owner, known);
    if (!known.has(key)) known.set(key, new Once(() => work(owner, key)));
    return (yield known.get(key)) as Result;
  };
}

/** Runs a task whose answers are all at hand. */
export function runSync<Result>(task: Task<Result>): Result {
  let state = task.next();
  while (!state.done) {
    const { value } = state;
    if (value instanceof Together) state = task.next(value.tasks.map(runSync));
    else state = task.next(value instanceof Once ? value.by(runSync) : value);
  }
  return state.value;
}

/** Runs a task whose answers are promises. Once `signal` is aborted, it rejects with the reason and asks no more. */
export async function runAsync<Result>(task: Task<Result>, signal?: AbortSignal): Promise<Result> {
  const run = (inner: Task<unknown>): Promise<unknown> => runAsync(inner, signal);
  let state = task.next();
  while (!state.done) {
    const { value } = state;
    const answer = await (value instanceof Together
      ? Promise.all(value.tasks.map(run))
      : value instanceof Once
        ? value.by(run)
        : value);
    signal?.throwIfAborted();
    state = task.next(answer);
  }
  return state.value;
}
