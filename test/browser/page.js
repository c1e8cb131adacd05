// The page that scripts/browser.ts opens. It runs every check and puts the results into an <output>.
import { checks } from "./checks.js";

const results = [];

async function check(name, run, expected) {
  try {
    const [actual, wanted] = [await run(), expected].map((value) => JSON.stringify(value));
    results.push({ name, failure: actual === wanted ? undefined : `expected ${wanted}, got ${actual}` });
  } catch (error) {
    results.push({ name, failure: String(error) });
  }
}

const violations = [];
document.addEventListener("securitypolicyviolation", (event) => violations.push(event));

for (const [entry, list] of Object.entries(checks)) {
  for (const [name, run, expected] of list) {
    await check(`${entry}: ${name}`, async () => run(await import(`/dist/${entry}.js`)), expected);
  }
}

function nameOfError(run) {
  try {
    run();
  } catch (error) {
    return error.name;
  }
}

// biome-ignore lint/security/noGlobalEval: it has to fail, which proves that the policy is in force
await check("policy: eval is refused", () => nameOfError(() => eval("1")), "EvalError");
await check("policy: new Function is refused", () => nameOfError(() => new Function("")), "EvalError");

// Violations arrive later, but in order. Once this page's two are in, so is any that the library caused and caught.
async function violators() {
  const own = () => violations.filter((event) => event.sourceFile === import.meta.url);
  for (let turn = 0; turn < 500 && own().length < 2; turn++) await new Promise((resolve) => setTimeout(resolve, 10));
  return violations.map((event) => event.sourceFile);
}
await check("policy: only those two broke it", violators, [import.meta.url, import.meta.url]);

document.body.append(Object.assign(document.createElement("output"), { textContent: JSON.stringify(results) }));
