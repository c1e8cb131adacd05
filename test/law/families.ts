import { filters } from "../query/law/filters.js";
import { omissions } from "../query/law/omissions.js";
import { queries } from "../query/law/queries.js";
import { texts } from "../query/law/texts.js";
import type { Family } from "./case.js";
import { listing } from "./listed.js";
import { narrowing } from "./narrowing.js";
import { pathsToValue } from "./path-to.js";
import { reads } from "./reads.js";
import { manyWrites } from "./set-many.js";
import { wrappers } from "./wrappers.js";
import { writes } from "./writes.js";

/** Every kind of case that the law is tried on. */
export const families: Record<string, Family> = {
  narrowing,
  manyWrites,
  reads,
  listing,
  writes,
  wrappers,
  pathsToValue,
  queries,
  texts,
  filters,
  omissions,
};
