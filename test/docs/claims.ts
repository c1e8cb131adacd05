// Turns the claims that end a block's lines into checks:
//   const x = …; // => value        const x = …; // type: T        const x = …; // type: T => value
//   …; // throws: text              …; // compile error: text
import { transformSync } from "esbuild";
import ts from "typescript";

const CLAIM = /^(.*;) +\/\/ (=>|type:|throws:|compile error:) (.*)$/;

function claimIn(line: string) {
  const [, statement, kind, text = ""] = CLAIM.exec(line) ?? [];
  if (!statement) {
    if (/\/\/ (=>|type:|throws:|compile error:)/.test(line)) throw new Error(`A claim ends no statement: ${line}`);
    return undefined;
  }
  if (kind === "throws:") return { statement, throws: text };
  if (kind === "compile error:") return { statement, error: text };
  const name = /^\s*const (\w+)/.exec(statement)?.[1];
  if (!name) throw new Error(`A claim needs a one-line const: ${line}`);
  if (kind === "=>") return { statement, name, value: text };
  // A function type has an arrow of its own, after its closing parenthesis.
  const [, type, value] = /^(.*?)(?:(?<!\)) => (.*))?$/.exec(text) as string[];
  return { statement, name, type, value };
}

const SAME = "type $Same<A, B> = (<P>() => P extends A ? 1 : 0) extends <P>() => P extends B ? 1 : 0 ? true : false;";

/** Compiles all blocks, by file name, as one program. Returns what is wrong with each. */
export function compile(blocks: Map<string, string>): Map<string, string[]> {
  const options: ts.CompilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.NodeNext,
    lib: ["lib.es2023.d.ts"],
    types: ["node"],
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => {
    const lines = blocks.get(name)?.split("\n");
    const checked = lines?.map((line) => {
      const claim = claimIn(line);
      return claim?.type ? `${claim.statement} true satisfies $Same<typeof ${claim.name}, ${claim.type}>;` : line;
    });
    return checked ? [...checked, SAME].join("\n") : ts.sys.readFile(name);
  };
  const program = ts.createProgram([...blocks.keys()], options, host);
  const faultsOf = (name: string, code: string): string[] => {
    const source = program.getSourceFile(name) as ts.SourceFile;
    const errors = [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)];
    return code.split("\n").flatMap((line, at) => {
      const found = errors
        .filter((error) => source.getLineAndCharacterOfPosition(error.start ?? 0).line === at)
        .map((error) => ts.flattenDiagnosticMessageText(error.messageText, " "));
      const wanted = claimIn(line)?.error;
      const holds = wanted ? found.some((message) => message.includes(wanted)) : found.length === 0;
      return holds ? [] : [`${line}\n  ${found.join("\n  ") || "compiles"}`];
    });
  };
  return new Map([...blocks].map(([name, code]) => [name, faultsOf(name, code)]));
}

/** The block as a JavaScript module that fails unless each claim about a value is reached, and holds. */
export function runnable(code: string): string {
  let claims = 0;
  const lines = code.split("\n").map((line) => {
    const claim = claimIn(line);
    if (claim?.error) return "";
    if (claim?.value)
      return `${claim.statement} $assert.deepEqual(${claim.name}, ${claim.value}); $met.add(${claims++});`;
    if (!claim?.throws) return line;
    const check = `$assert.ok($error.message.includes(${JSON.stringify(claim.throws)}), $error); $met.add(${claims++});`;
    return `try { ${claim.statement} } catch ($error) { ${check} }`;
  });
  const source = `import $assert from "node:assert/strict"; const $met = new Set(); ${lines.join("\n")}
    $assert.equal($met.size, ${claims}, "A claim was not reached, or nothing was thrown");`;
  return transformSync(source, { loader: "ts", target: "node20" }).code;
}
