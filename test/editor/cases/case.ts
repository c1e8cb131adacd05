import type { Files } from "../support/workspace.js";

/** The text of main.tsx, which can use all of typath without an import, or several files. See marks.ts. */
export type Source = string | Files;

/** One key. From each of its marks, references and rename must find all the marks and nothing else. */
export interface KeyCase {
  source: Source;
  /** The hover's first line on each path, if not `(property) port: number`. */
  hover?: string | RegExp;
  docs?: string;
  /** The new name, if not `renamed`. */
  name?: string;
  /** The marks that references and rename start from, if not all. */
  from?: "paths";
}

/** A rename from each cursor, which changes the marks and nothing else. */
export interface RenameCase {
  source: Source;
  name?: string;
  /** For what needs the new name, which tsserver does not tell, or shows how the plugin does without. */
  only?: "lsp" | "tsserver";
}

/** A rename that is refused, from each cursor. */
export interface RefusalCase extends RenameCase {
  reason: RegExp;
}

export interface CompletionCase {
  source: Source;
  labels: string[];
  /** An entry, and the cursor's line once it is accepted. */
  accept?: [label: string, line: string];
  details?: [label: string, text: string];
  deprecated?: string[];
}

/** The type that most cases read, with the key `port` marked. */
export const CONFIG = `
  interface Server { host: string; ⟦port⟧: number }
  interface Config { server: Server; replicas: Server[]; admin: { port: number } }
  declare const config: Config;
  declare const configs: Config[];
`;

/** The same without the mark. */
export const PLAIN = CONFIG.replace(/[⟦⟧]/g, "");
