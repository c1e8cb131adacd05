export { PathError } from "./runtime/path/error.js";
export { formatPath } from "./runtime/path/format.js";
