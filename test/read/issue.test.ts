import { expect, test } from "vitest";
import { failure } from "../support/failure.js";
import { issuesOf, over } from "./support.js";

test.each<[unknown, string, string]>([
  [undefined, "", "the data is missing"],
  [5, "", "the data is a number; expected a string"],
  [{ userName: "a" }, "username", '"username" is missing; did you mean "userName"?'],
  [new Map([["hots", "a"]]), "host", '"host" is missing; did you mean "hots"?'],
  [{ host: undefined }, "host", '"host" is missing'],
  [{ colour: "a" }, "size", '"size" is missing'],
  [{ tags: ["a"] }, "tags[1]", '"tags[1]" is missing'],
  [{ tags: ["a"] }, "tags.1", '"tags.1" is missing'],
  [{ tags: ["a"] }, "tags[-2]", '"tags[-2]" is missing'],
  [{ tags: ["a"] }, "tags.length", '"tags.length" is a number; expected a string'],
  [{ user: [{ name: "a" }] }, "user.name", 'Cannot read "user.name": "user" is an array; expected an object'],
  [{ usre: { name: "a" } }, "user.name", 'Cannot read "user.name": "user" is missing; did you mean "usre"?'],
  [{ user: null }, "user.name", 'Cannot read "user.name": "user" is null; expected an object'],
  [{ tags: "a" }, "tags[0]", 'Cannot read "tags[0]": "tags" is a string; expected an array'],
])("%o at %j", (data, path, message) => {
  expect(failure(() => over(data).string(path))).toMatchObject({ path, message });
});

test("no message holds a value", () => {
  const secrets = ["hunter2", 424242.5, 4242424242424242424242n, "4242-42-42", ["hunter2"], { key: "hunter2" }];
  const issues = issuesOf(secrets, (r) =>
    [r, r.coerce].map((reader) =>
      reader.list((item) => [
        [item.string(), item.number(), item.int(), item.bigint(), item.boolean(), item.date(), item.keys()],
        [item.oneOf(["a"]), item.json(), item.list((inner) => inner.int()), item.record((inner) => inner.int())],
        [item.int("kye"), item.as((value): value is null => value === null)],
      ]),
    ),
  );
  expect(issues.length).toBeGreaterThan(secrets.length * 8);
  expect(JSON.stringify(issues)).not.toMatch(/hunter|42/);
});
