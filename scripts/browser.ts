// Runs the built entries in Chromium, under a content security policy without unsafe-eval. Build first.
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { root } from "./compilers.js";

interface Result {
  name: string;
  failure?: string;
}

const POLICY = "default-src 'none'; script-src 'self'";
const PAGE = '<!doctype html><meta charset="utf-8"><script type="module" src="/test/browser/page.js"></script>';

function findChromium(): string {
  const found = (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => ["chromium", "chromium-browser"].map((name) => join(folder, name)))
    .find(existsSync);
  if (!found) throw new Error("No chromium on PATH. On Debian: apt-get install chromium");
  return found;
}

/** Serves the page and the scripts of dist and test/browser, byte for byte, on a free loopback port. */
async function serve(): Promise<Server> {
  if (!existsSync(`${root}dist/index.js`)) throw new Error("No dist/index.js. Run `npm run build` first");
  const files = new Map<string, string | Buffer>([["/", PAGE]]);
  for (const folder of ["dist", "test/browser"]) {
    for (const name of readdirSync(root + folder).filter((name) => name.endsWith(".js"))) {
      files.set(`/${folder}/${name}`, readFileSync(`${root}${folder}/${name}`));
    }
  }
  const server = createServer(({ url = "" }, response) => {
    const headers = {
      "content-type": url === "/" ? "text/html" : "text/javascript",
      "content-security-policy": POLICY,
    };
    response.writeHead(files.has(url) ? 200 : 404, headers).end(files.get(url));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return server;
}

async function visit(executablePath: string, server: Server): Promise<Result[]> {
  const browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
  try {
    console.log(`Chromium ${browser.version()}, policy: ${POLICY}`);
    const page = await browser.newPage();
    const crash = new Promise<never>((_, reject) => page.on("pageerror", reject));
    const report = async () => {
      await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
      // The page's own script runs the checks: code that the driver evaluates is exempt from the policy.
      return JSON.parse(await page.locator("output").innerText({ timeout: 60_000 }));
    };
    return await Promise.race([report(), crash]);
  } finally {
    await browser.close();
  }
}

async function run(): Promise<Result[]> {
  const executablePath = findChromium();
  const server = await serve();
  return visit(executablePath, server).finally(() => server.close());
}

const results = await run().catch((error: Error): Result[] => [{ name: "the page runs", failure: error.message }]);
for (const { name, failure } of results)
  console.log(failure === undefined ? `ok   ${name}` : `FAIL ${name}: ${failure}`);
const failed = results.filter((result) => result.failure !== undefined).length;
console.log(`${results.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 || results.length === 0 ? 1 : 0;
