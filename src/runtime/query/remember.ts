/** What a cache may hold, and what an entry costs besides its text, in characters. */
const BUDGET = 100_000;
const ENTRY_COST = 64;

/** Caches `make` by its text. A full cache starts over. */
export function remember<Result>(make: (text: string) => Result): (text: string) => Result {
  const cache = new Map<string, Result>();
  let spent = 0;
  return (text) => {
    let result = cache.get(text);
    if (result === undefined) {
      result = make(text);
      spent += text.length + ENTRY_COST;
      if (spent < BUDGET) cache.set(text, result);
      else {
        cache.clear();
        spent = 0;
      }
    }
    return result;
  };
}
