/** Nobody mistypes a hash, and comparing long words is quadratic. */
const LONGEST_WORD = 64;

/** The edits (insert, delete, replace, swap two neighbours) that turn one word into the other. */
function distance(from: string, to: string): number {
  // `table[row][column]` is the distance between the first `row` characters of one and the first `column` of the other.
  const table: number[][] = [];
  const cell = (row: number, column: number): number => table[row]?.[column] ?? row + column;
  for (let row = 1; row <= from.length; row++) {
    const cells: number[] = [];
    table[row] = cells;
    for (let column = 1; column <= to.length; column++) {
      const isSame = from[row - 1] === to[column - 1];
      const isSwap = row > 1 && column > 1 && from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1];
      const replaced = cell(row - 1, column - 1) + (isSame ? 0 : 1);
      const swapped = isSwap ? cell(row - 2, column - 2) + 1 : replaced;
      cells[column] = Math.min(cell(row - 1, column) + 1, cell(row, column - 1) + 1, replaced, swapped);
    }
  }
  return cell(from.length, to.length);
}

/** The candidate that `key` is most likely a typo of: at most one edit in three characters, letter case aside. */
export function nearest(key: PropertyKey, candidates: Iterable<unknown>): string | undefined {
  const word = String(key).toLowerCase();
  if (word.length > LONGEST_WORD) return undefined;
  let best: string | undefined;
  // Fewer edits than characters, so that a key of one character is no typo of another.
  let editsToBeat = Math.min(word.length, word.length / 3 + 1);
  for (const candidate of candidates) {
    if (typeof candidate !== "string" || Math.abs(candidate.length - word.length) >= editsToBeat) continue;
    const edits = distance(word, candidate.toLowerCase());
    if (edits < editsToBeat) {
      best = candidate;
      editsToBeat = edits;
    }
  }
  return best;
}
