/** The edits (insert, delete, replace, swap two neighbours) that turn one word into the other. */
function distance(from: string, to: string): number {
  const width = to.length + 1;
  const cells: number[] = [];
  const cell = (back: number): number => cells[cells.length - back] as number;
  for (let row = 0; row <= from.length; row++) {
    for (let column = 0; column < width; column++) {
      const swapped = row > 1 && column > 1 && from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1];
      cells.push(
        row && column
          ? Math.min(
              cell(1) + 1,
              cell(width) + 1,
              swapped ? cell(2 * width + 2) + 1 : cell(width + 1) + +(from[row - 1] !== to[column - 1]),
            )
          : row + column,
      );
    }
  }
  return cell(1);
}

/** The candidate that `key` is most likely a typo of: at most one edit in three characters, letter case aside. */
export function nearest(key: PropertyKey, candidates: Iterable<unknown>): string | undefined {
  const word = String(key).toLowerCase();
  let best: string | undefined;
  // A key of one character is no typo of another, and nobody mistypes a hash: comparing long ones is quadratic.
  let limit = word.length > 64 ? 0 : Math.min(word.length, word.length / 3 + 1);
  for (const candidate of candidates) {
    if (typeof candidate !== "string" || Math.abs(candidate.length - word.length) >= limit) continue;
    const edits = distance(word, candidate.toLowerCase());
    if (edits < limit) [best, limit] = [candidate, edits];
  }
  return best;
}
