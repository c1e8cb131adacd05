// Everything that costs start-up time is loaded here, on first use. `parse` is synchronous, so this takes `require`.

/** Defined by the build; absent when the source runs as it is. */
declare const TSUP_FORMAT: string | undefined;

interface Parsers {
  "@decimalturn/toml-patch": typeof import("@decimalturn/toml-patch");
  "jsonc-parser": typeof import("jsonc-parser");
  "smol-toml": typeof import("smol-toml");
  yaml: typeof import("yaml");
}

const loaded: Partial<Parsers> = {};

/** A parser package, loaded the first time that its format is used. */
export function parser<Name extends keyof Parsers>(name: Name): Parsers[Name] {
  if (!loaded[name]) {
    // `import.meta` is a syntax error in CommonJS even where it never runs. The build drops what follows `true ||`.
    const url = (typeof TSUP_FORMAT === "string" && TSUP_FORMAT === "cjs") || import.meta.url;
    loaded[name] = process.getBuiltinModule("node:module").createRequire(url === true ? __filename : url)(name);
  }
  return loaded[name] as Parsers[Name];
}

/** `node:fs`. An `import` of it would also load its streams and promises, which most calls never need. */
export function fs(): typeof import("node:fs") {
  return process.getBuiltinModule("node:fs");
}
