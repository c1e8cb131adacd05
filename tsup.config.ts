import { readdirSync } from "node:fs";
import { defineConfig } from "tsup";

// Every other file directly in src is an entry of the library.
const entry = readdirSync("src")
  .filter((name) => name.endsWith(".ts") && name !== "cli.ts")
  .map((name) => `src/${name}`);

export default defineConfig([
  {
    entry,
    format: ["esm", "cjs"],
    target: "es2022",
    // Shared chunks give all entries one PathError, in CommonJS too.
    splitting: true,
    removeNodeProtocol: false,
    // The two builds run side by side.
    clean: ["!cli*.js"],
    dts: {
      // The helper types that are used go into the declarations: an import of type-fest loads over 200 files. Its
      // files name each other by their .d.ts names.
      resolve: ["type-fest", /^\..*\.d\.ts$/],
      // tsup sets baseUrl, which TypeScript 6 deprecates.
      compilerOptions: { ignoreDeprecations: "6.0" },
    },
  },
  // The command's start-up time goes by the files and bytes that it loads, so it shares no chunk with the library.
  {
    entry: ["src/cli.ts"],
    format: "esm",
    target: "es2022",
    minify: true,
    esbuildOptions(options) {
      options.chunkNames = "cli-[name]";
    },
  },
]);
