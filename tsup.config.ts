import { readdirSync } from "node:fs";
import type { Plugin } from "esbuild";
import { defineConfig } from "tsup";

// Every other file directly in src is an entry of the library.
const entry = readdirSync("src")
  .filter((name) => name.endsWith(".ts") && !["cli.ts", "lsp.ts"].includes(name))
  .map((name) => `src/${name}`);

const PARSERS = /\/parsers\.cjs$/;

/** In the library, the loader of the parsers stays a file beside the entries, for a user's bundler to follow. */
const parsersBeside: Plugin = {
  name: "parsers beside",
  setup: (build) => build.onResolve({ filter: PARSERS }, () => ({ path: "./parsers.cjs", external: true })),
};

/** The command is never bundled, and an import of CommonJS would slow its start. */
const parsersInstalled: Plugin = {
  name: "parsers installed",
  setup: (build) =>
    build.onLoad({ filter: /parsers\.cts$/ }, () => ({
      contents: 'export default (name) => process.getBuiltinModule("node:module").createRequire(import.meta.url)(name)',
    })),
};

export default defineConfig([
  {
    entry,
    format: ["esm", "cjs"],
    target: "es2022",
    // Shared chunks give all entries one PathError, in CommonJS too.
    splitting: true,
    removeNodeProtocol: false,
    esbuildPlugins: [parsersBeside],
    // The builds run side by side.
    clean: ["!cli*.js", "!parsers.cjs", "!plugin.cjs", "!lsp.js"],
    dts: {
      // The helper types that are used go into the declarations: an import of type-fest loads over 200 files. Its
      // files name each other by their .d.ts names.
      resolve: ["type-fest", /^\..*\.d\.ts$/],
      // tsup sets baseUrl, which TypeScript 6 deprecates.
      compilerOptions: { ignoreDeprecations: "6.0" },
    },
  },
  { entry: ["src/runtime/files/parsers.cts"], format: "cjs", target: "es2022" },
  // The command's start-up time goes by the files and bytes that it loads, so it shares no chunk with the library.
  {
    entry: ["src/cli.ts"],
    format: "esm",
    target: "es2022",
    minify: true,
    esbuildPlugins: [parsersInstalled],
    esbuildOptions(options) {
      options.chunkNames = "cli-[name]";
    },
  },
  // The editor's two fronts are a file each, so that the library's chunks hold nothing for them.
  { entry: ["src/plugin.cts"], format: "cjs", target: "es2022", removeNodeProtocol: false },
  { entry: ["src/lsp.ts"], format: "esm", target: "es2022", splitting: false, removeNodeProtocol: false },
]);
