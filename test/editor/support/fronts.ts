import type { Compiler } from "../../../scripts/compilers.js";
import type { Client } from "./client.js";
import { lsp } from "./lsp.js";
import { tsserver } from "./tsserver.js";

export interface Front {
  name: string;
  compiler: Compiler;
  start(folder: string): Promise<Client>;
}

export const fronts: Front[] = [
  { name: "tsserver 5.9", compiler: "5.9", start: tsserver },
  { name: "tsserver 6", compiler: "6", start: tsserver },
  { name: "typath-lsp on 7", compiler: "7", start: lsp },
];
