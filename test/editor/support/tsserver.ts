// A client of tsserver, which asks what VS Code asks.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { StreamMessageReader } from "vscode-jsonrpc/node";
import { type Client, type Place, type Point, Texts } from "./client.js";

const VS_CODE = { providePrefixAndSuffixTextForRename: true, includeCompletionsWithInsertText: true };
const plain = (parts: any): string => (Array.isArray(parts) ? parts.map(({ text }) => text).join("") : (parts ?? ""));
const docsOf = ({ documentation, tags = [] }: any): string =>
  [plain(documentation), ...tags.map((tag: any) => `@${tag.name} ${plain(tag.text)}`)].filter(Boolean).join("\n");

export async function tsserver(folder: string, preferences: object = VS_CODE): Promise<Client> {
  const log = join(folder, "node_modules/tsserver.log");
  // tsserver looks for plugins beside itself, and so must take its link for its place.
  const node = ["--preserve-symlinks", "--preserve-symlinks-main", "--max-old-space-size=2048"];
  const flags = ["--disableAutomaticTypingAcquisition", "--logVerbosity", "normal", "--logFile", log];
  const server = spawn(process.execPath, [...node, join(folder, "node_modules/typescript/lib/tsserver.js"), ...flags], {
    cwd: folder,
    stdio: ["pipe", "pipe", "inherit"],
  });
  const waiting: ((response: any) => void)[] = [];
  new StreamMessageReader(server.stdout).listen((message: any) => waiting[message.request_seq]?.(message));
  const ended = once(server, "close");
  ended.then(() => waiting.map((settle) => settle({ message: "tsserver ended" })));
  const request = (command: string, args: object): Promise<any> =>
    new Promise((resolve, reject) => {
      const seq = waiting.length;
      waiting.push(({ success, message, body }) =>
        success || message === "No content available." ? resolve(body) : reject(new Error(message)),
      );
      server.stdin.write(`${JSON.stringify({ seq, type: "request", command, arguments: args })}\n`);
    });
  await request("configure", { preferences });

  const texts = new Texts(folder);
  const about = (file: string) => ({ file: join(folder, file) });
  const at = (point: Point) => {
    const { line, character } = texts.positionOf(point);
    return { ...about(point.file), line: line + 1, offset: character + 1 };
  };
  const placeOf = (span: any, file = relative(folder, span.file)): Place => ({
    file,
    start: texts.offsetOf(file, span.start.line - 1, span.start.offset - 1),
    end: texts.offsetOf(file, span.end.line - 1, span.end.offset - 1),
  });
  const errorsIn = async (file: string): Promise<any[]> => [
    ...(await request("syntacticDiagnosticsSync", about(file))),
    ...(await request("semanticDiagnosticsSync", about(file))),
  ];

  return {
    texts,
    async open(file, text = texts.of(file)) {
      const old = texts.opened.get(file);
      const change = old !== undefined && {
        fileName: about(file).file,
        textChanges: [{ start: { line: 1, offset: 1 }, end: at({ file, start: old.length }), newText: text }],
      };
      texts.opened.set(file, text);
      await request(
        "updateOpen",
        change ? { changedFiles: [change] } : { openFiles: [{ ...about(file), fileContent: text }] },
      );
    },
    async hover(point) {
      const info = await request("quickinfo", at(point));
      return info && { place: placeOf(info, point.file), headline: info.displayString, docs: docsOf(info) };
    },
    async definitions(point) {
      const found = await request("definitionAndBoundSpan", at(point));
      return (found?.definitions ?? []).map((span: any) => placeOf(span));
    },
    references: async (point) =>
      ((await request("references", at(point)))?.refs ?? []).map((span: any) => placeOf(span)),
    async rename(point, name) {
      const { info, locs } = await request("rename", at(point));
      if (!info.canRename) throw new Error(info.localizedErrorMessage);
      return locs.flatMap(({ file, locs }: any) =>
        locs.map(({ prefixText = "", suffixText = "", ...span }: any) => ({
          ...placeOf({ file, ...span }),
          text: prefixText + name + suffixText,
        })),
      );
    },
    errors: async (file) => (await errorsIn(file)).map((error) => ({ ...placeOf(error, file), message: error.text })),
    async deprecations(file) {
      const notes = await request("suggestionDiagnosticsSync", about(file));
      return notes.filter((note: any) => note.reportsDeprecated).map((note: any) => placeOf(note, file));
    },
    async fixes(file) {
      const supported = await request("getSupportedCodeFixes", about(file));
      const fixable = (await errorsIn(file)).filter(({ code }) => supported.includes(`${code}`));
      const fixes = fixable.map(({ start, end, code }) =>
        request("getCodeFixes", {
          ...about(file),
          startLine: start.line,
          startOffset: start.offset,
          endLine: end.line,
          endOffset: end.offset,
          errorCodes: [code],
        }),
      );
      return (await Promise.all(fixes)).flat().map(({ description, changes }) => ({
        title: description,
        edits: changes.flatMap(({ fileName, textChanges }: any) =>
          textChanges.map((change: any) => ({ ...placeOf({ file: fileName, ...change }), text: change.newText })),
        ),
      }));
    },
    async completions(point) {
      const list = await request("completionInfo", at(point));
      return (list?.entries ?? []).map(({ name, kindModifiers, replacementSpan, insertText }: any) => ({
        label: name,
        isDeprecated: /deprecated/.test(kindModifiers),
        edit: replacementSpan && { ...placeOf(replacementSpan, point.file), text: insertText ?? name },
        async details() {
          const [entry] = await request("completionEntryDetails", { ...at(point), entryNames: [name] });
          return `${plain(entry.displayParts)}\n${docsOf(entry)}`.trim();
        },
      }));
    },
    faults: () => readFileSync(log, "utf8").match(/(?<=\] )typath: .*(?:\n +at .*)*/g) ?? [],
    async close() {
      server.stdin.end();
      await ended;
    },
  };
}
