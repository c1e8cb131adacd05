import type { Check, Fail } from "../../types/convert/check.js";
import type { StandardSchema } from "../../types/convert/standard-schema.js";
import type { AnyPath } from "../../types/path/parse.js";
import type { Kind } from "../../types/read/kind.js";
import { toDate } from "../convert/date.js";
import { textOf, toBigint, toBoolean, toInt, toNumber, toOption, toText } from "../convert/scalars.js";
import { isSchema, runSchema } from "../convert/schema.js";
import type { PathError } from "../path/error.js";
import { spell } from "../path/format.js";
import { toKeys } from "../path/keys.js";
import { follow, holds } from "../path/step.js";
import { type Args, type ArgsWith, separate } from "./arguments.js";
import { diagnose, ignore, issueAt, type Keys, type Report, raise } from "./issue.js";
import { toOwnKeys } from "./keys.js";
import { kindOf } from "./kind.js";

/** The modifiers that are in force. */
interface Mode {
  optional?: boolean;
  try?: boolean;
  coerce?: boolean | undefined;
}

const STRICT: Mode = {};

/** Twin of the type `Reader`, which documents the members. Its own value is the one at `#keys` in `#data`. */
export class Reader {
  readonly #data: unknown;
  readonly #report: Report;
  readonly #mode: Mode;
  /** Where `#data` stands, from the root. No walk could find it there: the way may lead through JSON text. */
  readonly #base: Keys;
  readonly #keys: Keys;

  constructor(data: unknown, report: Report, mode: Mode = STRICT, base: Keys = [], keys: Keys = []) {
    this.#data = data;
    this.#report = report;
    this.#mode = mode;
    this.#base = base;
    this.#keys = keys;
  }

  get path(): string {
    return spell(this.#fromRoot());
  }

  get optional(): Reader {
    return this.#with({ optional: true });
  }

  get try(): Reader {
    // Its reads throw, in `collect` too, for `#take` to catch. A missing value is spared that cost.
    return this.#with({ optional: true, try: true }, raise);
  }

  get coerce(): Reader {
    return this.#with({ coerce: true });
  }

  string(...args: Args): unknown {
    return this.#take(args, toText);
  }

  number(...args: Args): unknown {
    return this.#take(args, toNumber);
  }

  int(...args: Args): unknown {
    return this.#take(args, toInt);
  }

  bigint(...args: Args): unknown {
    return this.#take(args, toBigint);
  }

  boolean(...args: Args): unknown {
    return this.#take(args, toBoolean);
  }

  date(...args: Args): unknown {
    return this.#take(args, toDate);
  }

  keys(...args: Args): unknown {
    return this.#take(args, (value, fail) => toOwnKeys(value, fail).map(String));
  }

  oneOf(...given: ArgsWith<readonly unknown[]>): unknown {
    const [options, args] = separate(given);
    return this.#take(args, toOption(options));
  }

  as(...given: ArgsWith<StandardSchema | ((value: unknown) => boolean)>): unknown {
    const [check, args] = separate(given);
    const [path] = args;
    return this.#take(args, (value, fail) => {
      if (!isSchema(check)) return check(value) ? value : fail("a valid value");
      const outcome = runSchema(check, value, this.#fromRoot(path));
      if (!outcome.issues) return outcome.value;
      // A missing value is reported as in any other read: with the nearest key, and once for a missing parent.
      if (value === undefined) return fail("a value");
      for (const { keys, message } of outcome.issues) this.#report(issueAt(keys, "type", `invalid: ${message}`), keys);
    });
  }

  list(...given: ArgsWith<(item: Reader, index: number) => unknown>): unknown {
    const [each, args] = separate(given);
    const [path] = args;
    return this.#take(args, (value, fail) => {
      // Unlike `map`, this visits holes too.
      if (Array.isArray(value)) return Array.from(value, (_, index) => each(this.#item(path, value, index), index));
      fail("an array");
      return [];
    });
  }

  record(...given: ArgsWith<(item: Reader, key: string) => unknown>): unknown {
    const [each, args] = separate(given);
    const [path] = args;
    return this.#take(args, (value, fail) =>
      Object.fromEntries(toOwnKeys(value, fail).map((key) => [key, each(this.#item(path, value, key), String(key))])),
    );
  }

  at(path: AnyPath): Reader {
    return new Reader(this.#data, this.#report, this.#mode, this.#base, this.#fromData(path));
  }

  json(path?: AnyPath): Reader {
    let report = this.#report;
    const data = this.#take([path], (value, fail) => {
      const parsed = typeof value === "string" ? parseJson(value) : undefined;
      if (parsed !== undefined) return parsed;
      fail("JSON text");
      // Reads below this issue add none of their own.
      report = ignore;
    });
    return new Reader(data, report, this.#mode, this.#fromRoot(path));
  }

  value(path: AnyPath = ""): unknown {
    return follow(follow(this.#data, this.#keys), toKeys(path));
  }

  has(path?: AnyPath): boolean {
    const keys = this.#fromData(path);
    const last = keys.pop();
    return last === undefined ? this.#data !== undefined : holds(follow(this.#data, keys), last);
  }

  kind(path?: AnyPath): Kind {
    return this.has(path) ? kindOf(this.value(path)) : "missing";
  }

  #fromData(path: AnyPath = ""): PropertyKey[] {
    return [...this.#keys, ...toKeys(path)];
  }

  #fromRoot(path?: AnyPath): Keys {
    return [...this.#base, ...this.#fromData(path)];
  }

  #with(modifiers: Mode, report: Report = this.#report): Reader {
    return new Reader(this.#data, report, { ...this.#mode, ...modifiers }, this.#base, this.#keys);
  }

  /** `optional` and `try` are about a list as a whole: an item's reads are strict. */
  #item(path: AnyPath | undefined, parent: unknown, key: PropertyKey): Reader {
    return new Reader(parent, this.#report, { coerce: this.#mode.coerce }, this.#fromRoot(path), [key]);
  }

  #take(args: Args, check: Check<unknown>): unknown {
    const path = args[0];
    const hasFallback = args.length > 1;
    const fallback = args[1];
    const fail: Fail = (wanted, found) => {
      this.#report(diagnose(this.#data, this.#base, this.#fromData(path), wanted, found), this.#fromRoot(path));
    };
    try {
      const value = this.value(path);
      if (value == null && (hasFallback || this.#mode.optional)) return fallback;
      return check(value, fail, this.#mode.coerce ? textOf(value) : "");
    } catch (error) {
      // An asynchronous schema is refused whatever the data holds: under `try` it would lose good values in silence.
      const isRefusal = (error as PathError | undefined)?.code === "refused";
      if (this.#mode.try && !isRefusal) return fallback;
      throw error;
    }
  }
}

/** The value of JSON text, or undefined. The parser's message quotes the text, and is left out. */
function parseJson(text: string): unknown {
  try {
    // `trim` also drops a byte-order mark.
    return JSON.parse(text.trim());
  } catch {
    return undefined;
  }
}
