// Breaks one rule at a time in a copy of src, and checks that the law's generated cases notice.
import { mutants, timesCaught } from "../test/law/mutants.js";

let missed = 0;
for (const mutant of mutants) {
  const times = await timesCaught(mutant, 2000, 1);
  if (times === 0) missed++;
  console.log(`${times > 0 ? "caught" : "MISSED"} ${mutant.name}: ${times} × ${mutant.caughtAs}`);
}
console.log(`${mutants.length - missed} passed, ${missed} failed`);
process.exitCode = missed > 0 ? 1 : 0;
