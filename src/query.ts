export { normalizedPath } from "./runtime/query/normalized-path.js";
export { compileQuery, type QueryEntry, query, queryEntries, queryFirst } from "./runtime/query/query.js";
export { removeAll } from "./runtime/query/remove-all.js";
export { updateAll } from "./runtime/query/update-all.js";
