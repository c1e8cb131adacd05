import { type } from "arktype";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import type { StandardSchema } from "../../src/read.js";
import { failure } from "../support/failure.js";
import { issuesOf, over } from "./support.js";

type Schemas = Record<"team" | "length" | "maybe", StandardSchema> & { strict: StandardSchema[] };

const libraries: Record<string, Schemas> = {
  zod: {
    team: z.object({ members: z.array(z.object({ email: z.email(), age: z.number().min(18) })) }),
    length: z.string().transform((text) => text.length),
    maybe: z.string().optional(),
    strict: [z.url(), z.uuid(), z.number().max(9), z.enum(["a", "b"]), z.literal(1), z.union([z.null(), z.boolean()])],
  },
  valibot: {
    team: v.object({
      members: v.array(v.object({ email: v.pipe(v.string(), v.email()), age: v.pipe(v.number(), v.minValue(18)) })),
    }),
    length: v.pipe(
      v.string(),
      v.transform((text) => text.length),
    ),
    maybe: v.optional(v.string()),
    strict: [
      v.pipe(v.string(), v.url()),
      v.pipe(v.string(), v.uuid()),
      v.pipe(v.number(), v.maxValue(9)),
      v.picklist(["a", "b"]),
      v.literal(1),
      v.union([v.null(), v.boolean()]),
    ],
  },
  arktype: {
    team: type({ members: type({ email: "string.email", age: "number >= 18" }).array() }),
    length: type("string").pipe((text) => text.length),
    maybe: type("string | undefined"),
    strict: [
      type("string.url"),
      type("string.uuid"),
      type("number <= 9"),
      type("'a' | 'b'"),
      type("1"),
      type("null | boolean"),
    ],
  },
};

describe.each(Object.entries(libraries))("%s", (_, { team, length, maybe, strict }) => {
  const data = {
    teams: [
      {
        members: [
          { email: "ann@example.org", age: 41 },
          { email: "bo", age: 7 },
        ],
      },
    ],
  };

  test("gives the schema's output", () => {
    expect([over({ a: "abc" }).as("a", length), over("").as(length)]).toEqual([3, 0]);
  });

  test("places each issue under the full path", () => {
    const issues = issuesOf(data, (r) => r.list("teams", (item) => item.as(team)));
    expect(issues.map(({ path }) => path).sort()).toEqual(["teams[0].members[1].age", "teams[0].members[1].email"]);
    for (const { path, code, message } of issues)
      expect([code, message.split(": ")[0]]).toEqual(["type", `"${path}" is invalid`]);
    expect(failure(() => over(data).at("teams").as("[0]", team))).toMatchObject(issues[0] as object);
  });

  test("lets the schema decide about a missing value", () => {
    expect(over({}).as("a", maybe)).toBeUndefined();
    expect(issuesOf({ naem: "a" }, (r) => r.as("name", length))).toEqual([
      { path: "name", code: "missing", message: '"name" is missing; did you mean "naem"?' },
    ]);
  });

  test("reports nothing under try", () => {
    expect(issuesOf(data, (r) => r.try.as("teams[0]", team))).toEqual([]);
    expect(over(data).try.as("teams[0]", team, "instead")).toBe("instead");
  });

  test("quotes no value", () => {
    for (const secret of ["hunter2", "hunter2\nhunter2", 424242, 424242n, ["hunter2"], { key: "hunter2" }]) {
      for (const schema of strict) {
        expect(failure(() => over({ secret }).as("secret", schema)).message).not.toMatch(/hunter|4242/);
      }
    }
  });
});

test("a schema's default stands in for a missing value, unless the read excuses that itself", () => {
  const port = z.number().default(80);
  expect([over({}).as("port", port), over({}).try.as("port", port), over({}).as("port", port, 1)]).toEqual([
    80,
    undefined,
    1,
  ]);
});

test("two complaints about one value are two issues", () => {
  expect(issuesOf("a", (r) => r.as(z.string().min(3).startsWith("x")))).toHaveLength(2);
});

test.each([
  z.string().refine(async () => true),
  v.pipeAsync(
    v.string(),
    v.checkAsync(async () => true),
  ),
])("an asynchronous schema is refused, also under try", (schema) => {
  const user = over({ user: { name: "a" } }).at("user");
  for (const work of [
    () => user.as("name", schema),
    () => user.try.as("name", schema),
    () => issuesOf(user.value(), (r) => r.as("name", schema)),
  ]) {
    expect(failure(work)).toMatchObject({ code: "refused", message: expect.stringMatching(/name.*asynchronous/) });
  }
});

test("a type guard passes the value on as it is", () => {
  const tags = ["a"];
  expect(over({ tags }).as("tags", Array.isArray)).toBe(tags);
  expect(failure(() => over({ tags: "a" }).as("tags", Array.isArray)).message).toBe(
    '"tags" is a string; expected a valid value',
  );
});
