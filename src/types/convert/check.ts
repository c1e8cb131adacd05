/** Says that a value is not what was `wanted`. Without a cause in `found`, the message names the value's kind. */
export type Fail = (wanted: string, found?: string) => undefined;

/**
 * Gives `value` as one type, or else converts `text`, which is the value as text under `coerce` and otherwise empty.
 * Failing both it calls `fail`, which returns only in `collect`, and gives the type's stand-in.
 */
export type Check<Value> = (value: unknown, fail: Fail, text: string) => Value;
