// Large and recursive types from the wild must stay within the compiler's limits.
import type { PullRequestEvent, WebhookEvent } from "@octokit/webhooks-types";
import type { Node } from "estree";
import type { Deployment } from "kubernetes-types/apps/v1.js";
import type { JsonValue, PartialDeep } from "type-fest";
import { merge, mergeWith, omit, pick } from "../../src/tree.js";
import { a, typeOf } from "./support.js";

typeOf(pick(a<Deployment>(), ["metadata.name", "spec.template.spec.containers[0].image"])).is<{
  metadata?: { name?: string };
  spec?: { template: { spec?: { containers: { image?: string }[] } } };
}>();
export const login: string = pick(a<PullRequestEvent>(), ["action", "pull_request.user.login"]).pull_request.user.login;
export const event: object = omit(a<WebhookEvent>(), ["sender", "repository.owner"]);
export const type: Node["type"] = omit(a<Node>(), ["loc.start", "range"]).type;

typeOf(merge(a<Deployment>(), a<Deployment>())).is<Deployment>();
typeOf(merge(a<Deployment>(), a<PartialDeep<Deployment>>(), { spec: { replicas: 2 } }).spec.replicas).is<number>();
export const appended: Deployment = mergeWith({ arrays: "concat" }, a<Deployment>(), a<Deployment>());
export const node: Node["type"] = merge(a<Node>(), a<Node>(), a<Node>()).type;
export const layers: Node | undefined = merge(...a<Node[]>());
export const hook: object = merge(a<WebhookEvent>(), a<WebhookEvent>());
export const json: JsonValue = merge(a<JsonValue>(), a<JsonValue>());
