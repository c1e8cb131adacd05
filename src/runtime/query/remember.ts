const BUDGET = 100_000;

/** Caches `make` by its text. A text costs its length plus a share for its entry, and a full cache starts over. */
export function remember<Result>(make: (text: string) => Result): (text: string) => Result {
  const cache = new Map<string, Result>();
  let spent = 0;
  return (text) => {
    let result = cache.get(text);
    if (result === undefined) {
      result = make(text);
      spent += text.length + 64;
      if (spent < BUDGET) cache.set(text, result);
      else {
        cache.clear();
        spent = 0;
      }
    }
    return result;
  };
}
