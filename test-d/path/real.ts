import type { PullRequestOpenedEvent, WebhookEvent } from "@octokit/webhooks-types";
import type { Expression, Program } from "estree";
import { expectTypeOf } from "expect-type";
import type { Deployment } from "kubernetes-types/apps/v1";
import { get, set } from "../../src/index.js";

declare const opened: PullRequestOpenedEvent;
expectTypeOf(get(opened, "pull_request.head.repo.owner.login")).toEqualTypeOf<string | undefined>();
expectTypeOf(get(opened, "pull_request.state")).toEqualTypeOf<"open">();
// @ts-expect-error A typo.
get(opened, "pull_request.haed.sha");

declare const event: WebhookEvent;
expectTypeOf(get(event, "pull_request.labels[0].name")).toEqualTypeOf<string | undefined>();

declare const deployment: Deployment;
expectTypeOf(get(deployment, "spec.template.spec.containers[0].ports[-1].containerPort")).toEqualTypeOf<
  number | undefined
>();
expectTypeOf(get(deployment, 'metadata.labels["app.kubernetes.io/name"]')).toEqualTypeOf<string | undefined>();
set(deployment, "spec.template.spec.containers[0].image", "nginx");
// @ts-expect-error A typo.
get(deployment, "spec.template.spec.container[0]");

declare const program: Program;
expectTypeOf(get(program, "body[0].declarations[0].init")).toEqualTypeOf<Expression | null | undefined>();
expectTypeOf(get(program, "body[0].body.body[0].expression.callee.object.name")).toEqualTypeOf<string | undefined>();
// @ts-expect-error A typo.
get(program, "body[0].expression.callee.objcet.name");

// Forty keys deep, in every spelling
interface Chain {
  next: Chain;
  all: Chain[];
  "a.b": Chain;
  end: 1;
}
declare const chain: Chain;
type Ten<Text extends string> = `${Text}${Text}${Text}${Text}${Text}${Text}${Text}${Text}${Text}${Text}`;
type Forty<Text extends string> = Ten<`${Text}${Text}${Text}${Text}`>;
type Twice<Keys extends unknown[]> = [...Keys, ...Keys];
type FortyKeys = Twice<Twice<Twice<["next", "next", "next", "next", "next"]>>>;
declare function of<P>(): P;
expectTypeOf(get(chain, of<`${Forty<"next.">}end`>())).toEqualTypeOf<1>();
expectTypeOf(get(chain, of<`${Forty<"all[0].">}end`>())).toEqualTypeOf<1 | undefined>();
expectTypeOf(get(chain, of<`${Forty<"[next]">}.end`>())).toEqualTypeOf<1>();
expectTypeOf(get(chain, of<`${Forty<'["a.b"]'>}.end`>())).toEqualTypeOf<1>();
expectTypeOf(get(chain, of<[...FortyKeys, "end"]>())).toEqualTypeOf<1>();
set(chain, of<`${Forty<"next.">}end`>(), 1);

// Ten thousand leaves, in one object and in a hundred
type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type Hundred = `k${Digit}${Digit}`;
declare const flat: { [Key in `${Hundred}${Digit}${Digit}`]: Key };
declare const nested: { [Outer in Hundred]: { [Inner in Hundred]: [Outer, Inner] } };
expectTypeOf(get(flat, "k1234")).toEqualTypeOf<"k1234">();
expectTypeOf(get(nested, "k12.k34")).toEqualTypeOf<["k12", "k34"]>();
set(flat, "k1234", "k1234");
