export { groupBy } from "./runtime/query/group-by.js";
export { normalizedPath } from "./runtime/query/normalized-path.js";
export { compileQuery, type QueryEntry, query, queryEntries, queryFirst } from "./runtime/query/query.js";
export { removeAll } from "./runtime/query/remove-all.js";
export { sortBy } from "./runtime/query/sort-by.js";
export { type Summary, summarize } from "./runtime/query/summarize.js";
export { updateAll } from "./runtime/query/update-all.js";
export type { CompiledQuery, Match, Query, QueryParameters } from "./types/query/query.js";
