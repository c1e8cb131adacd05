#!/usr/bin/env node
import { main } from "./runtime/editor/lsp/main.js";

main(process.argv.slice(2));
