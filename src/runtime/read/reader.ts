import type { Check } from "../../types/convert/check.js";
import type { StandardSchema } from "../../types/convert/standard-schema.js";
import type { AnyPath } from "../../types/path/parse.js";
import type { Kind } from "../../types/read/kind.js";
import { toDate } from "../convert/date.js";
import { textOf, toBigint, toBoolean, toInt, toNumber, toOption, toText } from "../convert/scalars.js";
import { isSchema, runSchema } from "../convert/schema.js";
import { PathError } from "../path/error.js";
import { spell } from "../path/format.js";
import { toKeys } from "../path/keys.js";
import { follow, holds } from "../path/step.js";
import { diagnose, ignore, issueAt, type Keys, type Report, raise } from "./issue.js";
import { toOwnKeys } from "./keys.js";
import { kindOf } from "./kind.js";

/** The modifiers, as bits. */
enum Mode {
  Optional = 1,
  Try = 2,
  Coerce = 4,
}

/** A read's path and fallback. They stay a list, since a fallback of `undefined` is a fallback. */
type Args = unknown[];

/** Takes the options, schema or callback out of `args`: it follows the path, where there is one. */
function pull<Extra>(args: Args): Extra {
  const extra = args.splice(+(args.length > 1), 1)[0];
  if (extra !== Object(extra)) throw new PathError("refused", "Cannot read without a callback, schema or options");
  return extra as Extra;
}

/** Twin of the type `Reader`, which documents the members. Its own value is the one at `#keys` in `#data`. */
export class Reader {
  readonly #data: unknown;
  readonly #report: Report;
  readonly #mode: number;
  /** Where `#data` stands, from the root. No walk could find it there: the way may lead through JSON text. */
  readonly #base: Keys;
  readonly #keys: Keys;

  constructor(data: unknown, report: Report, mode = 0, base: Keys = [], keys: Keys = []) {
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
    return this.#with(Mode.Optional);
  }

  get try(): Reader {
    // Its reads throw, in `collect` too, for `#take` to catch. A missing value is spared that cost.
    return this.#with(Mode.Optional | Mode.Try, "", raise);
  }

  get coerce(): Reader {
    return this.#with(Mode.Coerce);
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

  oneOf(...args: Args): unknown {
    return this.#take(args, toOption(pull(args)));
  }

  as(...args: Args): unknown {
    const check = pull<StandardSchema | ((value: unknown) => boolean)>(args);
    return this.#take(args, (value, fail) => {
      if (!isSchema(check)) return check(value) ? value : fail("a valid value");
      const outcome = runSchema(check, value, this.#fromRoot(args[0]));
      if (!outcome.issues) return outcome.value;
      // A missing value is reported as in any other read: with the nearest key, and once for a missing parent.
      if (value === undefined) return fail("");
      for (const { keys, message } of outcome.issues) this.#report(issueAt(keys, "type", `invalid: ${message}`), keys);
    });
  }

  list(...args: Args): unknown {
    const each = pull<(item: Reader, index: number) => unknown>(args);
    return this.#take(args, (value, fail) =>
      Array.from(Array.isArray(value) ? value : (fail("an array") ?? []), (_, key) =>
        each(this.#item(args[0], value, key), key),
      ),
    );
  }

  record(...args: Args): unknown {
    const each = pull<(item: Reader, key: string) => unknown>(args);
    return this.#take(args, (value, fail) =>
      Object.fromEntries(
        toOwnKeys(value, fail).map((key) => [key, each(this.#item(args[0], value, key), String(key))]),
      ),
    );
  }

  at(path: AnyPath): Reader {
    return this.#with(0, path);
  }

  json(path?: AnyPath): Reader {
    let report = this.#report;
    const data = this.#take([path], (value, fail) => {
      try {
        // Only text has `trim`, which also drops a byte-order mark.
        return JSON.parse((value as string).trim());
      } catch {
        // The parser's message quotes the text, and is left out.
        fail("JSON text");
        // Reads below this issue add none of their own.
        report = ignore;
      }
    });
    return new Reader(data, report, this.#mode, this.#fromRoot(path));
  }

  value(path: unknown = ""): unknown {
    return follow(follow(this.#data, this.#keys), toKeys(path as AnyPath));
  }

  has(path?: AnyPath): boolean {
    const keys = this.#fromData(path);
    const last = keys.pop();
    return last === undefined ? this.#data !== undefined : holds(follow(this.#data, keys), last);
  }

  kind(path?: AnyPath): Kind {
    return this.has(path) ? kindOf(this.value(path)) : "missing";
  }

  #fromData(path: unknown = ""): PropertyKey[] {
    return [...this.#keys, ...toKeys(path as AnyPath)];
  }

  #fromRoot(path?: unknown): Keys {
    return [...this.#base, ...this.#fromData(path)];
  }

  #with(mode: number, path?: AnyPath, report = this.#report): Reader {
    return new Reader(this.#data, report, this.#mode | mode, this.#base, this.#fromData(path));
  }

  /** `optional` and `try` are about a list as a whole: an item's reads are strict. */
  #item(path: unknown, parent: unknown, key: PropertyKey): Reader {
    return new Reader(parent, this.#report, this.#mode & Mode.Coerce, this.#fromRoot(path), [key]);
  }

  #take(args: Args, check: Check<unknown>): unknown {
    try {
      const value = this.value(args[0]);
      if (value == null && (args.length > 1 || this.#mode & Mode.Optional)) return args[1];
      return check(
        value,
        (wanted, found) => {
          this.#report(
            diagnose(this.#data, this.#base, this.#fromData(args[0]), wanted, found),
            this.#fromRoot(args[0]),
          );
        },
        this.#mode & Mode.Coerce ? textOf(value) : "",
      );
    } catch (error) {
      // An asynchronous schema is refused whatever the data holds: under `try` it would lose good values in silence.
      if (this.#mode & Mode.Try && (error as PathError | undefined)?.code !== "refused") return args[1];
      throw error;
    }
  }
}
