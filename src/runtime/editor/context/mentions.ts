import type ts from "typescript";
import { type Compiler, declarationsAt, type Node, type SourceFile } from "../compiler/compiler.js";
import { ownFiles } from "../compiler/files.js";
import { encloses, nodesMatching, wholeWord } from "../compiler/nodes.js";
import { gather, keep, remembered, type Task } from "../task.js";

/** How far to look for the uses of a constant. What runs at each keystroke looks only in the constant's own file. */
export type Reach = "file" | "program";

/** The function or block outside which a declaration cannot be named. */
function boundaryOf({ ast }: Compiler, name: Node): Node | undefined {
  let node: Node | undefined = name.parent;
  if (ast.isPropertyDeclaration(node) || ast.isMethodDeclaration(node)) return undefined;
  if (ast.isParameter(node) && !ast.isConstructorDeclaration(node.parent)) return node.parent;
  while (node && !ast.isBlock(node) && !ast.isArrowFunction(node)) node = node.parent;
  return node;
}

// Each literal in a large constant asks for the same mentions.
const WITHIN = {
  file: remembered((compiler: Compiler, name: ts.Identifier) => findMentions(compiler, name, "file")),
  program: remembered((compiler: Compiler, name: ts.Identifier) => findMentions(compiler, name, "program")),
};

/** The expressions and types that refer to what `name` declares, under any name that it is imported by. */
export function mentionsOf(compiler: Compiler, name: ts.Identifier, reach: Reach): Task<Node[]> {
  return WITHIN[reach](compiler, name);
}

/** The expressions that refer to a file's default export. */
export function* mentionsOfDefault(compiler: Compiler, exporter: SourceFile, reach: Reach): Task<Node[]> {
  const { ast } = compiler;
  const statements = (reach === "file" ? [] : yield* ownFiles(compiler)).flatMap((file) => Array.from(file.statements));
  return yield* gather(statements.filter(ast.isImportDeclaration), function* ({ importClause, moduleSpecifier }) {
    const name = importClause?.name;
    const isImported = name && (yield* declarationsAt(compiler, moduleSpecifier)).includes(exporter);
    const mentions = isImported ? yield* mentionsOf(compiler, name, reach) : [];
    // Where the name is the exporter's own too, they include the export itself.
    return mentions.filter((mention) => mention.getSourceFile() !== exporter);
  });
}

function* findMentions(compiler: Compiler, name: ts.Identifier, reach: Reach): Task<Node[]> {
  const { ast } = compiler;
  const symbol = yield* compiler.symbolAt(name);
  const boundary = boundaryOf(compiler, name);
  const files: SourceFile[] = boundary || reach === "file" ? [name.getSourceFile()] : yield* ownFiles(compiler);
  const spellings = new Set([name.text]);
  const mentions: Node[] = [];

  for (const spelling of spellings) {
    const pattern = new RegExp(wholeWord(spelling), "g");
    const found = yield* gather(files, function* (file) {
      const named = nodesMatching(file, pattern).filter(
        (node) => node !== name && ast.isIdentifier(node) && (!boundary || encloses(boundary, node)),
      );
      return yield* keep(named, function* (node) {
        // The member of an instance is a copy of the class's symbol.
        if (
          ast.isPropertyAccessExpression(node.parent) &&
          (yield* declarationsAt(compiler, node)).includes(name.parent)
        ) {
          return true;
        }
        const isShorthand = ast.isShorthandPropertyAssignment(node.parent);
        return (yield* isShorthand ? compiler.variableOf(node.parent) : compiler.symbolAt(node)) === symbol;
      });
    });
    for (const node of found) {
      const { parent } = node;
      if (ast.isImportSpecifier(parent) || ast.isExportSpecifier(parent)) spellings.add(parent.name.text);
      else if (ast.isQualifiedName(parent) && parent.right === node) mentions.push(parent);
      else mentions.push(ast.isPropertyAccessExpression(parent) && parent.name === node ? parent : node);
    }
  }
  return mentions;
}
