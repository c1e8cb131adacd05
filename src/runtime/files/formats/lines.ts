import type { Position } from "../error.js";

/** `positionAt` for many offsets of one text: the lines are counted once. */
export function positionsIn(text: string, base: Position = { line: 1, column: 1 }): (offset: number) => Position {
  const starts = [1 - base.column];
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) starts.push(at + 1);
  return (offset) => {
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] as number) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: base.line + low, column: offset - (starts[low] as number) + 1 };
  };
}
