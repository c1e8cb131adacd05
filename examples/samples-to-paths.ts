// From samples to a checked payload. payment.ts is what this command writes:
//   typath types examples/payments.jsonl --name Payment --variants --as zod
import { get } from "typath";
import { loadAll } from "typath/files";
import { read } from "typath/read";
import { inferType } from "typath/tree";
import { Payment } from "./payment.js";

console.log("From samples to a checked payload");
const samples: unknown[] = [];
for await (const sample of loadAll(new URL("payments.jsonl", import.meta.url))) samples.push(sample);
console.log(`  1. ${samples.length} samples, such as`, JSON.stringify(samples[0]));

const source = inferType(samples, { name: "Payment", variants: true, as: "zod" });
console.log(`  2. their schema:\n\n${source.replace(/^(?=.)/gm, "       ")}`);

const body: unknown = JSON.parse('{"type":"card","id":"pay_4","cents":800,"card":{"brand":"visa","last4":"1881"}}');
const payment = read(body).as(Payment);
console.log("  3. the next payload passes:", payment.id);
try {
  read({ ...payment, cents: "800" }).as(Payment);
} catch (error) {
  console.log("     and one with a retyped leaf does not:", get(error, "message"));
}

// The editor completes this path, and "card.last5" would not compile.
console.log("  4. a typed path into it, card.last4:", get(payment, "card.last4", "no card"));
