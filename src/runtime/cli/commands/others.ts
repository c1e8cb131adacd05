// The commands other than get. They are built into a file of their own, which get need not wait for.
export { check } from "./check.js";
export { convert } from "./convert.js";
export { diff } from "./diff.js";
export { append, remove, set } from "./edit.js";
export { merge } from "./merge.js";
export { paths } from "./paths.js";
export { types } from "./types.js";
