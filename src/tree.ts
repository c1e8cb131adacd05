export { equals } from "./runtime/tree/equals.js";
export type { StandardSchema } from "./types/standard-schema.js";
