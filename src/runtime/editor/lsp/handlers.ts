import type { Compiler, SourceFile } from "../compiler/compiler.js";
import { distinct, idOf, type Place, placeOf } from "../compiler/nodes.js";
import { described, offersAt } from "../features/completions.js";
import { definitionsOf } from "../features/definitions.js";
import { type Description, describe, headline } from "../features/describe.js";
import { DEPRECATED, deprecationsIn, fixesIn } from "../features/notes.js";
import { referencesInAll, soughtAt, withoutVariable } from "../features/references.js";
import { keyToRename, rename, renamedFrom } from "../features/rename.js";
import type { Server } from "../features/rename-declared.js";
import { resolveAt } from "../resolve.js";
import { each, gather, type Task, wait } from "../task.js";
import type { Lines, Places } from "./places.js";
import {
  CompletionKind,
  type InitializeParams,
  type Location,
  type Params,
  Severity,
  Tag,
  type TextEdit,
} from "./protocol.js";

/** A request about a document, once the server has answered it. */
export interface Request {
  params: Params;
  /** The server's own result. */
  own: unknown;
  compiler: Compiler;
  file: SourceFile;
  lines: Lines;
  offset: number;
  places: Places;
  server: Server;
  capabilities: InitializeParams["capabilities"];
}

/** Gives the result for the editor, or nothing to leave it the server's. */
export type Handler = (request: Request) => Task<unknown>;

function docsOf({ text, tags }: Description): string[] {
  return [text, ...tags.map((tag) => `*@${tag.name}*${tag.text && ` — ${tag.text}`}`)].filter(Boolean);
}

function* hover({ compiler, file, offset, lines, capabilities }: Request): Task<unknown> {
  const resolved = yield* resolveAt(compiler, file, offset);
  if (!resolved?.children.length) return undefined;
  const description = yield* describe(compiler, resolved.key, resolved.children);
  const kind = capabilities?.textDocument?.hover?.contentFormat?.[0] ?? "plaintext";
  const fence = "`".repeat(3);
  const head = kind === "markdown" ? `${fence}typescript\n${headline(description)}\n${fence}` : headline(description);
  return {
    contents: { kind, value: [head, ...docsOf(description)].join("\n\n") },
    range: lines.rangeOf(resolved.place),
  };
}

function* definition({ compiler, file, offset, lines, places, capabilities }: Request): Task<unknown> {
  const resolved = yield* resolveAt(compiler, file, offset);
  const found = resolved ? yield* definitionsOf(compiler, resolved) : [];
  if (!resolved || found.length === 0) return undefined;
  return yield* each(found, function* (one) {
    const { uri, range } = yield* wait(places.locationOf(one));
    if (!capabilities?.textDocument?.definition?.linkSupport) return { uri, range };
    const targetRange = (yield* wait(places.locationOf(one.whole))).range;
    return {
      originSelectionRange: lines.rangeOf(resolved.place),
      targetUri: uri,
      targetRange,
      targetSelectionRange: range,
    };
  });
}

function* references({ compiler, file, offset, params, own, places, server }: Request): Task<unknown> {
  const sought = yield* soughtAt(compiler, file, offset);
  if (!sought) return undefined;
  const { declarations } = sought;
  const found = declarations
    ? yield* gather(declarations, function* (name) {
        return yield* withoutVariable(compiler, name, yield* server.references(placeOf(compiler.ast, name)));
      })
    : yield* server.references({ file: file.fileName, start: offset, end: offset });
  const inPaths = yield* referencesInAll(yield* server.programs(), sought, found);
  const locate = (all: Place[]): Task<Location[]> => each(all, (place) => wait(places.locationOf(place)));
  if (!declarations) return [...((own as Location[] | null) ?? []), ...(yield* locate(inPaths))];
  const left = params.context?.includeDeclaration ? [] : declarations.map((name) => idOf(placeOf(compiler.ast, name)));
  return yield* locate([...distinct(found).filter((place) => !left.includes(idOf(place))), ...inPaths]);
}

function* prepareRename({ compiler, file, offset, lines }: Request): Task<unknown> {
  const resolved = yield* keyToRename(compiler, file, offset);
  if (!resolved) return undefined;
  yield* renamedFrom(compiler, resolved);
  return { range: lines.rangeOf(resolved.place), placeholder: `${resolved.key}` };
}

function* renameAll({ compiler, file, offset, params, places, server }: Request): Task<unknown> {
  const edits = yield* rename(compiler, file, offset, { server, name: params.newName, isStandIn: false });
  if (!edits) return undefined;
  const changes: Record<string, TextEdit[]> = {};
  for (const edit of edits) {
    const { uri, range } = yield* wait(places.locationOf(edit));
    changes[uri] ??= [];
    changes[uri].push({ range, newText: edit.text });
  }
  return { changes };
}

function* diagnostic({ compiler, file, own, lines }: Request): Task<unknown> {
  const report = own as { items?: unknown[] } | null;
  if (!report?.items) return undefined;
  const notes = (yield* deprecationsIn(compiler, file)).map((note) => ({
    range: lines.rangeOf(note),
    message: note.message,
    severity: Severity.hint,
    tags: [Tag.deprecatedDiagnostic],
    code: DEPRECATED,
    source: "typath",
  }));
  return { ...report, items: [...report.items, ...notes] };
}

function* codeAction({ compiler, file, params, own, lines, places }: Request): Task<unknown> {
  if (params.context?.only?.some((kind) => kind === "quickfix" || kind === "") === false) return undefined;
  const actions = yield* each(yield* fixesIn(compiler, file, lines.spanOf(params.range)), function* ({ title, edit }) {
    const { uri, range } = yield* wait(places.locationOf(edit));
    return {
      title,
      kind: "quickfix",
      isPreferred: true,
      edit: { changes: { [uri]: [{ range, newText: edit.text }] } },
    };
  });
  return actions.length > 0 ? [...actions, ...((own as unknown[] | null) ?? [])] : undefined;
}

/** Marks the completions that the server does not know, and must not be asked to resolve. */
export const OURS = "typath";

function detailsOf(description: Description): object {
  const docs = docsOf(description).join("\n\n");
  return {
    labelDetails: { description: description.type },
    detail: headline(description),
    ...(docs && { documentation: { kind: "markdown", value: docs } }),
    ...(description.isDeprecated && { tags: [Tag.deprecatedCompletion] }),
  };
}

function* completion({ compiler, file, offset, own, lines }: Request): Task<unknown> {
  const offered = (own as { items?: { label: string }[] } | null)?.items?.map(({ label }) => label) ?? [];
  const offers = yield* described(compiler, yield* offersAt(compiler, file, offset, offered));
  const items = offers.map(([{ label, filter, edit }, description]) => ({
    label,
    kind: CompletionKind.field,
    ...(description && detailsOf(description)),
    sortText: description?.isDeprecated ? "z11" : "11",
    filterText: filter,
    textEdit: { range: lines.rangeOf(edit), newText: edit.text },
    commitCharacters: [],
    data: OURS,
  }));
  return items.length > 0 ? { isIncomplete: false, items } : undefined;
}

export const HANDLERS: ReadonlyMap<string, Handler> = new Map(
  Object.entries({
    hover,
    definition,
    references,
    prepareRename,
    rename: renameAll,
    diagnostic,
    codeAction,
    completion,
  }).map(([name, handler]) => [`textDocument/${name}`, handler]),
);
