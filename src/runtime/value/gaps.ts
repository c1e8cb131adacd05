/** Takes indexes out of an array in one pass. A splice for each would be quadratic, and `filter` would close holes too. */
export function closeGaps(array: unknown[], removed: { has(index: number): boolean }): void {
  let length = 0;
  for (let index = 0; index < array.length; index++) {
    if (removed.has(index)) continue;
    if (!(index in array)) delete array[length];
    else if (length < index) array[length] = array[index];
    length++;
  }
  array.length = length;
}
