// Whole files that reach typath through a wrapper, each with the most that it may cost the compiler.

/** A file to check, and its ceiling in instantiations. */
export interface Wrapper {
  name: string;
  source: string;
  ceiling: number;
}

const head = 'import { get, type PathTo, set, type WritePath, type WriteValue } from "typath";';

const times = (count: number, make: (at: number) => string): string[] =>
  Array.from({ length: count }, (_, at) => make(at));

const fields = (count: number, value: string): string => `{ ${times(count, (at) => `k${at}: ${value}`).join("; ")} }`;

function messages(type: string, pathOf: (at: number) => string): string {
  return `${head}
declare const messages: ${type};
const translate = <const P extends string>(key: PathTo<typeof messages, P, string>) => get(messages, key);
${times(200, (at) => `translate("${pathOf(at)}");`).join("\n")}`;
}

export const wrappers: Wrapper[] = [
  {
    name: "PathTo, five calls on Stripe.Invoice",
    source: `${head}
import type Stripe from "stripe";
declare const invoice: Stripe.Invoice;
const amount = <const P extends string>(path: PathTo<Stripe.Invoice, P, number | null>) => get(invoice, path);
amount("amount_due");
amount("lines.data[0].amount");
amount("lines.data[0].period.start");
amount("customer.balance");
amount("status_transitions.paid_at");`,
    ceiling: 20_000,
  },
  {
    name: "PathTo, 200 calls over 5,000 messages in 50 groups",
    source: messages(fields(50, fields(100, "string")), (at) => `k${at % 50}.k${at >> 1}`),
    ceiling: 300_000,
  },
  {
    name: "PathTo, 200 calls over 5,000 messages in one object",
    source: messages(fields(5000, "string"), (at) => `k${at * 25}`),
    ceiling: 300_000,
  },
  {
    // Without the gates in `ForPath`, `ForValue` and `AtEachKey` this takes 110,000.
    name: "a generic setter",
    source: `${head}
export const put = <State, const P extends string>(state: State, path: WritePath<State, P>, value: WriteValue<State, P>) =>
  set(state, path, value);`,
    ceiling: 20_000,
  },
];
