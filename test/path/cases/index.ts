import "./collections.js";
import "./grammar.js";
import "./objects.js";

export { table } from "./table.js";
