// The compilers check each row of the table that test/path/cases.test.ts runs.
import { parses, reads, typo } from "../../test/path/cases/table.js";
import "../../test/path/cases/index.js";

// @ts-expect-error A row with the wrong keys fails.
parses("a[0]", ["a", "0"]);
// @ts-expect-error A row with the wrong type fails.
reads({ a: 1 }, "a", 1).toEqualTypeOf<number | undefined>();
// @ts-expect-error A row that calls a valid path a typo fails.
typo({ a: 1 }, "a");
