import type ts from "typescript";
import type { Compiler } from "../compiler/compiler.js";
import { Refusal } from "../features/refusal.js";
import { rename } from "../features/rename.js";
import type { Server } from "../features/rename-declared.js";
import { resolveAt } from "../resolve.js";
import { wait } from "../task.js";
import type { Edit } from "../text/respell.js";
import { type Host, type Overrides, toPlace, toTextSpan } from "./host.js";

/** tsserver asks only where the new name goes. The edits are made with this one, and cut where it stands. */
const STAND_IN = "typathNewName";

interface Options {
  inStrings: boolean;
  inComments: boolean;
  preferences: ts.UserPreferences;
}

/** Rename, from a path and to one. */
export function renaming({ typescript, service, ask }: Host): Overrides {
  /** The service's own last answers. A rename asks twice: whether it can be done, and where. */
  const answers = new WeakMap<Compiler, Map<string, readonly ts.RenameLocation[]>>();

  function serverFor(compiler: Compiler, { inStrings, inComments, preferences }: Options): Server {
    const known = answers.get(compiler) ?? new Map<string, readonly ts.RenameLocation[]>();
    answers.set(compiler, known);
    return {
      programs: () => wait([compiler]),
      references: ({ file, start }) => wait((service.getReferencesAtPosition(file, start) ?? []).map(toPlace)),
      rename({ file, start }, name) {
        const { providePrefixAndSuffixTextForRename: affixes, quotePreference } = preferences;
        const id = JSON.stringify([file, start, inStrings, inComments, affixes, quotePreference]);
        const found =
          known.get(id) ?? service.findRenameLocations(file, start, inStrings, inComments, preferences) ?? [];
        known.set(id, found);
        return wait(
          found.map((one) => ({
            ...one,
            ...toPlace(one),
            text: (one.prefixText ?? "") + name + (one.suffixText ?? ""),
          })),
        );
      },
    };
  }

  function toLocation(edit: Edit & Pick<ts.RenameLocation, "contextSpan">): ts.RenameLocation {
    const [prefixText, suffixText] = edit.text.split(STAND_IN);
    return {
      fileName: edit.file,
      textSpan: toTextSpan(edit),
      ...(edit.contextSpan && { contextSpan: edit.contextSpan }),
      ...(prefixText && { prefixText }),
      ...(suffixText && { suffixText }),
    };
  }

  const locationsOf = (fileName: string, position: number, options: Options): ts.RenameLocation[] | undefined =>
    ask(fileName, function* (compiler, file) {
      const server = serverFor(compiler, options);
      return (yield* rename(compiler, file, position, { server, name: STAND_IN, isStandIn: true }))?.map(toLocation);
    });

  return {
    getRenameInfo(fileName, position, given) {
      const preferences = (given ?? {}) as ts.UserPreferences;
      const resolved = ask(fileName, (compiler, file) => resolveAt(compiler, file, position));
      const own = resolved ? undefined : service.getRenameInfo(fileName, position, preferences);
      if (own && (!own.canRename || own.fileToRename)) return own;
      try {
        locationsOf(fileName, position, { inStrings: false, inComments: false, preferences });
      } catch (error) {
        if (error instanceof Refusal) return { canRename: false, localizedErrorMessage: error.message };
        throw error;
      }
      if (!resolved) return own;
      const name = `${resolved.key}`;
      const kind = typescript.ScriptElementKind.memberVariableElement;
      const triggerSpan = toTextSpan(resolved.place);
      return { canRename: true, displayName: name, fullDisplayName: name, kind, kindModifiers: "", triggerSpan };
    },
    // A refusal is thrown from here only by another project than the file's own, and then fails the whole request.
    findRenameLocations(fileName, position, inStrings, inComments, given?: boolean | ts.UserPreferences) {
      const preferences = typeof given === "object" ? given : { providePrefixAndSuffixTextForRename: !!given };
      return locationsOf(fileName, position, { inStrings: !!inStrings, inComments: !!inComments, preferences });
    },
  };
}
