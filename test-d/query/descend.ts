import type { WebhookEvent } from "@octokit/webhooks-types";
import type { Program } from "estree";
import { expectTypeOf } from "expect-type";
import type { Deployment } from "kubernetes-types/apps/v1.js";
import { query } from "../../src/query.js";
import { shop, some, type Tree, tree } from "./fixtures.js";

expectTypeOf(query(shop, "books..name")).toEqualTypeOf<string[]>();
expectTypeOf(query(shop, "$.books..['born', 'title']")).toEqualTypeOf<(string | number | null)[]>();
expectTypeOf(query(shop, "bicycle..*")).toEqualTypeOf<(string | bigint)[]>();
expectTypeOf(query(shop, "..author.name")).toEqualTypeOf<string[]>();
// Any key may be one of a record's.
expectTypeOf(query(shop, "$..price")).toEqualTypeOf<(number | bigint | { count: number })[]>();

expectTypeOf(query(tree, "..id")).toEqualTypeOf<(number | string)[]>();
expectTypeOf(query(tree, "$..children[0]")).toEqualTypeOf<Tree[]>();
expectTypeOf(query(tree, "$..[1:].note..id")).toEqualTypeOf<string[]>();
expectTypeOf(query(some<{ a: 1; extra: unknown }>(), "..a")).toEqualTypeOf<unknown[]>();

// The inner type fits the outer one, and is new all the same.
expectTypeOf(query(some<{ a?: { a?: { b: 1 } } }>(), "..b")).toEqualTypeOf<1[]>();

type Json = string | number | Json[] | { [key: string]: Json };
expectTypeOf(query(some<Json>(), "..a")).toEqualTypeOf<Json[]>();

interface Growing<Value> {
  value: Value;
  next?: Growing<[Value]>;
}
expectTypeOf(query(some<Growing<1>>(), "..value")).toEqualTypeOf<unknown[]>();

declare const deployment: Deployment;
expectTypeOf(query(deployment, "spec.template.spec.containers[*].ports[*].containerPort")).toEqualTypeOf<number[]>();
expectTypeOf(query(deployment, "$..ports[*].containerPort")).toExtend<unknown[]>();
expectTypeOf(query(some<WebhookEvent[]>(), "$[*].repository.owner.login")).toEqualTypeOf<string[]>();
expectTypeOf(query(some<WebhookEvent[]>(), "$[?(@.action == 'created')].sender.id")).toEqualTypeOf<number[]>();
expectTypeOf(query(some<WebhookEvent[]>(), "$..login")).toEqualTypeOf<unknown[]>();
expectTypeOf(query(some<Program>(), "..[?@.type == 'Identifier'].name")).toEqualTypeOf<string[]>();

// @ts-expect-error no level has this key
query(tree, "..idd");
// @ts-expect-error nothing is below a number
query(tree, "id..*");
// @ts-expect-error a typo after a descent
query(tree, "$..note.idd");
