// Everything that costs start-up time is loaded here, on first use. `parse` is synchronous, so this takes `require`.
import loadParser from "./parsers.cjs";

interface Parsers {
  "@decimalturn/toml-patch": typeof import("@decimalturn/toml-patch");
  "jsonc-parser": typeof import("jsonc-parser");
  "smol-toml": typeof import("smol-toml");
  yaml: typeof import("yaml");
}

const loaded: Partial<Parsers> = {};

/** A parser package, loaded the first time that its format is used. */
export function parser<Name extends keyof Parsers>(name: Name): Parsers[Name] {
  try {
    loaded[name] ??= loadParser(name) as Parsers[Name];
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code !== "ERR_REQUIRE_ESM") throw cause;
    const needs = "which takes Node 20.19, or 22.12 or later";
    throw new Error(`Cannot load ${name}: this runtime cannot require an ES module, ${needs}`, { cause });
  }
  return loaded[name] as Parsers[Name];
}

/** `node:fs`. An `import` of it would also load its streams and promises, which most calls never need. */
export function fs(): typeof import("node:fs") {
  return process.getBuiltinModule("node:fs");
}
