// Prints the heap's growth in kB, after a full collection, at each quarter of a million distinct paths.
import { get } from "typath";

function used(): number {
  gc?.();
  return process.memoryUsage().heapUsed;
}

const start = used();
const growth: number[] = [];
for (let serial = 1; serial <= 1_000_000; serial++) {
  get({}, `users.u${serial}.address.city` as string);
  if (serial % 250_000 === 0) growth.push((used() - start) / 1000);
}
console.log(JSON.stringify(growth));
