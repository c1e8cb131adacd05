import type { WebhookEvent } from "@octokit/webhooks-types";
import type { Node } from "estree";
import { expectTypeOf } from "expect-type";
import {
  get,
  has,
  type Path,
  remove,
  removeIn,
  set,
  setIn,
  setMany,
  setManyIn,
  update,
  updateIn,
} from "../../src/index.js";

declare function some<Value>(): Value;
declare const isNumber: (value: unknown) => value is number;
declare const isString: (value: unknown) => value is string;

type Label = { name: string; color?: string };
type Issue = { id: number; label?: Label | null; readonly owner?: { id: number } };
type Card = { kind: "card"; card?: { last4: string } };
type Bank = { kind: "bank"; iban: string };
type Order = { pay: Card | Bank };

export function parents(issue: Issue, maybe: Issue | undefined) {
  if (has(issue, "label.name")) {
    expectTypeOf(issue.label).toEqualTypeOf<Label>();
    expectTypeOf(get(issue, "label.name")).toEqualTypeOf<string>();
    expectTypeOf<keyof typeof issue>().toEqualTypeOf<keyof Issue>();
    if (has(issue, ["owner", "id"])) {
      expectTypeOf([issue.owner.id, issue.label.name.length]).toEqualTypeOf<number[]>();
      // @ts-expect-error: it is still readonly
      issue.owner = { id: 1 };
    }
  } else expectTypeOf(issue).toEqualTypeOf<Issue>();
  expectTypeOf(issue).toEqualTypeOf<Issue>();
  if (has(maybe, "id")) expectTypeOf(maybe.id).toEqualTypeOf<number>();
  // The key may hold `undefined`.
  if (has(issue, "label.color")) expectTypeOf(issue.label.color).toEqualTypeOf<string | undefined>();
  if (has(issue, "label")) delete issue.label;
}

export function unions(order: Order, pay: Card | Bank, loose: { at: { a: 1 } | { b: 1 } | string }) {
  if (has(order, "pay.card.last4")) {
    expectTypeOf(order.pay.kind).toEqualTypeOf<"card">();
    expectTypeOf(order.pay.card.last4).toEqualTypeOf<string>();
    order satisfies Order;
  } else expectTypeOf(order).toEqualTypeOf<Order>();
  if (has(pay, "iban")) pay satisfies Bank;
  else expectTypeOf(pay).toEqualTypeOf<Card | Bank>();
  if (has(loose, "at.a")) expectTypeOf(loose.at.a).toEqualTypeOf<1>();
  if (has(pay, some<"iban" | "card">())) expectTypeOf(pay.kind).toEqualTypeOf<"card" | "bank">();
  if (has(order, some<string>())) expectTypeOf(order).toEqualTypeOf<Order>();
}

export function falseBranch(pay: Card | Bank, sized: Set<1> | { size: 2 } | null, pair: [1] | [1, 2?] | null) {
  if (has(pay, "card") && !has(pay, "card", (card) => card?.last4 === "1")) pay.kind satisfies "card";
  if (has(pay, "card") && !has(pay, "card", Array.isArray)) expectTypeOf(pay.kind).toEqualTypeOf<"card">();
  if (has(sized, "size")) expectTypeOf(sized.size).toEqualTypeOf<number>();
  if (!has(pair, "[1]")) expectTypeOf(pair).toEqualTypeOf<[1] | [1, 2?] | null>();
}

export function inferredLiteral() {
  const pick = some<boolean>() ? { a: some<1 | undefined>() } : null;
  if (!has(pick, "a", isNumber)) expectTypeOf(pick).toEqualTypeOf<{ a: 1 | undefined } | null>();
  if (!has(pick, "a", (a) => a)) expectTypeOf(pick).toEqualTypeOf<{ a: 1 | undefined } | null>();
}

export function collections(
  data: { rows?: { tag?: Label }[]; byId: Record<string, Issue>; ages?: Map<string, Issue>; pair: [1, Label?] },
  index: number,
) {
  if (has(data, "rows[1].tag.name")) expectTypeOf(data.rows[1].tag.name).toEqualTypeOf<string>();
  if (has(data, "rows.0.tag.name")) expectTypeOf(data.rows[0].tag.name).toEqualTypeOf<string>();
  if (has(data, "rows.0.tag.name")) expectTypeOf(get(data, "rows[1].tag")).toEqualTypeOf<Label | undefined>();
  if (has(data, "byId.a.label.name")) expectTypeOf(data.byId.a.label.name).toEqualTypeOf<string>();
  if (has(data, "pair[1].name")) expectTypeOf(data.pair[1].name).toEqualTypeOf<string>();
  // A variable, an index from the end and a Map's key name no property, so only what is above them is narrowed.
  if (has(data, `rows[${index}].tag.name`)) expectTypeOf(data.rows[0]?.tag).toEqualTypeOf<Label | undefined>();
  if (has(data, "rows[-1].tag.name")) expectTypeOf(data.rows[0]?.tag).toEqualTypeOf<Label | undefined>();
  if (has(data, "ages.ann.id")) expectTypeOf(data.ages.get("ann")).toEqualTypeOf<Issue | undefined>();
  // @ts-expect-error: an entry is no property
  if (has(data, "ages.ann.id")) data.ages.ann;
}

declare class Account {
  private pin: string;
  pay?: Card | Bank;
  self(): this;
}

export function classes(account: Account) {
  if (has(account, "pay.iban")) expectTypeOf(account.self().pay.iban).toEqualTypeOf<string>();
  if (has(account, "pay.iban")) account satisfies Account;
}

export function guards(config: { tls?: { port: number | string }; to: string | string[]; raw: any; mode: "a" | "b" }) {
  if (has(config, "tls.port", isNumber)) expectTypeOf(config.tls.port).toEqualTypeOf<number>();
  if (has(config, "to", Array.isArray)) expectTypeOf(config.to).toEqualTypeOf<string[]>();
  if (has(config, "raw", isNumber)) expectTypeOf(config.raw).toEqualTypeOf<number>();
  if (has(config, "raw.id", isNumber)) expectTypeOf(config.raw.id).toEqualTypeOf<number>();
  if (has(config, "tls.port", (port) => expectTypeOf(port).toEqualTypeOf<number | string | undefined>())) {
    expectTypeOf(config.tls.port).toEqualTypeOf<number | string>();
  }
  if (has(config, "mode", (mode) => mode === "a")) config.mode = "b";
  // @ts-expect-error: the test takes another type
  has(config, "tls.port", (port: boolean) => port);
}

export function guardsAddUp(payload: unknown, isKey: (value: unknown) => value is string | number) {
  if (has(payload, "items", Array.isArray) && has(payload, "items[0].id", isNumber)) {
    expectTypeOf(payload.items[0].id).toEqualTypeOf<number>();
    expectTypeOf(get(payload, "items[0].id")).toEqualTypeOf<number>();
    expectTypeOf(payload.items.length).toEqualTypeOf<number>();
    if (has(payload, "items[0].name", isString) && has(payload, "items[1]", isString)) {
      expectTypeOf([payload.items[0].name, payload.items[1]]).toEqualTypeOf<string[]>();
      expectTypeOf(payload.items[0].id).toEqualTypeOf<number>();
    }
  }
  if (has(payload, "items[0].id", isNumber) && has(payload, "items", Array.isArray)) {
    expectTypeOf([payload.items[0].id, payload.items.length]).toEqualTypeOf<number[]>();
  }
  if (has(payload, "a.id") && has(payload, "a.id", isKey) && has(payload, "a.id", isString)) {
    expectTypeOf(payload.a.id).toEqualTypeOf<string>();
    if (has(payload, "a.n", isNumber)) expectTypeOf([payload.a.n, payload.a.id.length]).toEqualTypeOf<number[]>();
  }
  if (has(payload, "issue", some<(value: unknown) => value is Issue>()) && has(payload, "issue.label.name")) {
    expectTypeOf(payload.issue.label.name).toEqualTypeOf<string>();
  }
  if (
    has(payload, "bag", some<(value: unknown) => value is Record<string, any>>()) &&
    has(payload, "bag.n", isNumber)
  ) {
    expectTypeOf(payload.bag.n).toEqualTypeOf<number>();
  }
}

export function unknownBelowUnion(event: { kind: "a"; body?: unknown } | { kind: "b" }) {
  if (has(event, "body.id", isNumber))
    expectTypeOf([event.kind, event.body.id] as const).toEqualTypeOf<readonly ["a", number]>();
}

// Reads and writes that compile outside the branch compile inside it.
export function inTheBranch(issue: Issue, order: Order, config: { tls?: { port: number | string } }) {
  if (has(issue, "label.name") && has(issue, "owner.id")) {
    remove(issue, "label");
    set(issue, "label", null);
    setMany(issue, { label: null });
    update(issue, "label.name", (name) => name.trim());
    expectTypeOf(removeIn(issue, "label")).toEqualTypeOf<Issue>();
    expectTypeOf(setIn(issue, "label", null)).toEqualTypeOf<Issue>();
    expectTypeOf(updateIn(issue, "label", () => null)).toEqualTypeOf<Issue>();
    expectTypeOf(setManyIn(issue, { label: null })).toEqualTypeOf<Issue>();
    let other = issue;
    other = { ...other, id: 2 };
    // @ts-expect-error: a typo
    get(issue, "lable");
  }
  if (has(order, "pay.card.last4")) {
    expectTypeOf(get(order, "pay.iban")).toEqualTypeOf<undefined>();
    remove(order.pay, "card");
    set(order, "pay", { kind: "bank", iban: "x" });
  }
  if (has(config, "tls.port", isString)) update(config, "tls.port", (port) => Number(port.trim()));
}

type Chain = { next?: Chain; end: 1 };

export function large(event: WebhookEvent, node: Node, chain: Chain) {
  if (has(event, "label.name")) expectTypeOf(event.label.name).toEqualTypeOf<string>();
  if (has(event, "pull_request.head.repo.name"))
    expectTypeOf(event.pull_request.head.repo.name).toEqualTypeOf<string>();
  if (has(node, "callee.object.property.name")) expectTypeOf(node.callee.object.property.name).toEqualTypeOf<string>();
  type Ten = "next.next.next.next.next.next.next.next.next.next";
  if (has(chain, some<`${Ten}.${Ten}.${Ten}.${Ten}.end`>())) {
    expectTypeOf(get(chain, some<`${Ten}.${Ten}.${Ten}.${Ten}.end`>())).toEqualTypeOf<1>();
  }
}

export function generic<Item extends Issue>(item: Item): Item {
  if (has(item, "label.name")) item.label.name satisfies string;
  return has(item, "label.name") ? setIn(item, "id", 1) : item;
}

export function genericGuards<Pay extends Card | Bank, Loose>(pay: Pay, loose: Loose, path: Path<Pay, "kind">) {
  if (has(pay, "card.last4", (last4) => last4?.startsWith("4"))) pay.card.last4 satisfies string;
  else some<Pay>() satisfies typeof pay;
  if (has(loose, "id", isNumber)) loose.id satisfies number;
  if (has(pay, "kind") && has(pay, path)) some<Pay>() satisfies typeof pay;
  if (has(pay, "card.last4")) remove(pay, "card");
  // @ts-expect-error: a typo
  has(pay, "crad");
}

export class Ticket {
  label?: Label;
  title(): string {
    return has(this, "label.name") ? this.label.name : "";
  }
}

export function holdsGeneric<Item>(box: { item?: Item; label?: Label }, list: Item[]) {
  if (has(box, "label.name")) box.label.name satisfies string;
  if (has(box, "item", (item) => item !== null) && has(list, "[0]")) return box.item;
  return has(list, "[0]", isString) ? list[0] : undefined;
}
