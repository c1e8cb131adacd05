// The commands other than get, and what get seldom needs. They are built into a file of their own, which it need not
// wait for.
export { runInChild } from "../child.js";
export { toOutputFile } from "../to-file.js";
export { check } from "./check.js";
export { convert } from "./convert.js";
export { diff } from "./diff.js";
export { append, remove, set } from "./edit.js";
export { merge } from "./merge.js";
export { paths } from "./paths.js";
export { types } from "./types.js";
