import { readdirSync } from "node:fs";
import { defineConfig } from "tsup";

// Every file directly in src is an entry.
const entry = readdirSync("src")
  .filter((name) => name.endsWith(".ts"))
  .map((name) => `src/${name}`);

export default defineConfig({
  entry,
  format: ["esm", "cjs"],
  target: "es2022",
  // Shared chunks give all entries one PathError, in CommonJS too.
  splitting: true,
  removeNodeProtocol: false,
  clean: true,
  dts: {
    entry: entry.filter((file) => file !== "src/cli.ts"),
    // tsup sets baseUrl, which TypeScript 6 deprecates.
    compilerOptions: { ignoreDeprecations: "6.0" },
  },
});
