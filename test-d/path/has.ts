import { expectTypeOf } from "expect-type";
import { get, has, remove } from "../../src/index.js";

declare const isNumber: (value: unknown) => value is number;
declare const isString: (value: unknown) => value is string;

export function fromUnknown(payload: unknown, path: string) {
  if (has(payload, "user.age", isNumber)) {
    expectTypeOf(payload.user.age).toEqualTypeOf<number>();
    expectTypeOf(get(payload, "user.age")).toEqualTypeOf<number>();
    expectTypeOf(get(payload, "user.other")).toEqualTypeOf<unknown>();
    if (has(payload, "user.name", isString) && has(payload, ["tags", 0], isString)) {
      expectTypeOf([payload.user.name, payload.tags[0]]).toEqualTypeOf<string[]>();
      expectTypeOf(payload.user.age).toEqualTypeOf<number>();
    } else expectTypeOf(payload.user.age).toEqualTypeOf<number>();
  } else expectTypeOf(payload).toEqualTypeOf<unknown>();
  if (has(payload, "user.id")) expectTypeOf(payload.user.id).toEqualTypeOf<unknown>();
  if (has(payload, "tags[-1]", isString)) expectTypeOf(payload).toEqualTypeOf<unknown>();
  if (has(payload, path, isString)) expectTypeOf(payload).toEqualTypeOf<unknown>();
  // @ts-expect-error Malformed.
  has(payload, "a..b");
}

export function fromOthers(loose: any, thing: object, record: Record<string, unknown>, event: { body: unknown }) {
  if (has(loose, "a.b", isNumber)) expectTypeOf(loose.a.b).toEqualTypeOf<number>();
  if (has(thing, "a.b", isNumber)) expectTypeOf(thing.a.b).toEqualTypeOf<number>();
  else expectTypeOf(thing).toEqualTypeOf<object>();
  if (has(record, "a.b", isNumber)) expectTypeOf(record.a.b).toEqualTypeOf<number>();
  if (has(event, "body.id", isNumber)) expectTypeOf(event.body.id).toEqualTypeOf<number>();
}

export function falseBranch(record: Record<string, unknown>, thing: object) {
  if (!has(record, "a")) expectTypeOf(record).toEqualTypeOf<Record<string, unknown>>();
  if (!has(thing, "a")) expectTypeOf(thing).toEqualTypeOf<object>();
}

export function onKnown(config: { tls?: { port: number | string } }) {
  if (has(config, "tls.port", isNumber)) expectTypeOf(config.tls.port).toEqualTypeOf<number>();
  else expectTypeOf(config).toEqualTypeOf<{ tls?: { port: number | string } }>();
  // @ts-expect-error A typo.
  has(config, "tls.prot");
  // @ts-expect-error A typo, with a guard.
  has(config, "tls.prot", isNumber);
}

export function thenRemove(payload: unknown, record: Record<string, unknown>) {
  if (has(payload, "user.token")) remove(payload, "user.token");
  if (has(record, "token")) remove(record, "token");
}

export function deep(payload: unknown) {
  if (has(payload, "a.b.c.d.e.f.g.h.i.j.k.l.m.n.o.p.q.r.s.t.u.v.w.x.y.z.A.B.C.D.E.F.G.H.I.J.K.L.M.N", isNumber)) {
    expectTypeOf(
      payload.a.b.c.d.e.f.g.h.i.j.k.l.m.n.o.p.q.r.s.t.u.v.w.x.y.z.A.B.C.D.E.F.G.H.I.J.K.L.M.N,
    ).toEqualTypeOf<number>();
  }
}
