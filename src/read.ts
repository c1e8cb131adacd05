export { collect } from "./runtime/read/collect.js";
export { read } from "./runtime/read/read.js";
export type { StandardSchema } from "./types/convert/standard-schema.js";
export type { Collected, Issue } from "./types/read/collect.js";
export type { Kind } from "./types/read/kind.js";
export type { Reader } from "./types/read/reader.js";
