// This file is CommonJS, and the build leaves it a file of its own. Only a `require` of a literal name is both
// followed by a bundler and put off until it is called.

/** Runs `load` with a global `require` for Node's own modules, which is what an ES module bundle lacks. */
function withGlobalRequire(load: () => unknown): unknown {
  if ("require" in globalThis) return load();
  Reflect.set(globalThis, "require", process.getBuiltinModule);
  try {
    return load();
  } finally {
    Reflect.deleteProperty(globalThis, "require");
  }
}

/** The package's main file hides its own `require` calls from a bundler, and only a bundler can load its other build. */
function requireJsonc(): unknown {
  try {
    return require("jsonc-parser/lib/esm/main.js");
  } catch {
    // The bundler has left the package out, or this file is run by a test runner.
    return require("jsonc-parser");
  }
}

const BUNDLED = {
  "@decimalturn/toml-patch": () => require("@decimalturn/toml-patch"),
  "jsonc-parser": requireJsonc,
  "smol-toml": () => require("smol-toml"),
  yaml: () => withGlobalRequire(() => require("yaml")),
};

/** Loads a parser package: the installed one, or in a bundle, where a module has no file, the bundled one. */
function loadParser(name: keyof typeof BUNDLED): unknown {
  const { filename } = module;
  return filename ? process.getBuiltinModule("node:module").createRequire(filename)(name) : BUNDLED[name]();
}

export = loadParser;
