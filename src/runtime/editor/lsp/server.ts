import type { Place } from "../compiler/nodes.js";
import { Refusal } from "../features/refusal.js";
import type { Server } from "../features/rename-declared.js";
import { each, type Task, wait } from "../task.js";
import type { Places } from "./places.js";
import type { Answer, Location, WorkspaceEdit } from "./protocol.js";
import type { Session } from "./session.js";

/** Sends a request to TypeScript's server. */
export type Ask = (method: string, params: object) => Promise<Answer>;

/** The references and renames of TypeScript's server, in the resolver's terms. */
export function serverOf(ask: Ask, session: Session, places: Places): Server {
  function* askAt(method: string, place: Place, more: object): Task<Answer> {
    const { uri, range } = yield* wait(places.locationOf(place));
    return yield* wait(ask(method, { textDocument: { uri }, position: range.start, ...more }));
  }
  return {
    programs: () => wait(session.programs()),
    *references(place) {
      const { result, error } = yield* askAt("textDocument/references", place, {
        context: { includeDeclaration: true },
      });
      if (error) throw new Error(error.message);
      return yield* each((result as Location[] | null) ?? [], (location) => wait(places.placeOf(location)));
    },
    *rename(place, newName) {
      const { result, error } = yield* askAt("textDocument/rename", place, { newName });
      if (error) throw new Refusal(error.message);
      const { changes = {}, documentChanges = [] } = (result as WorkspaceEdit | null) ?? {};
      const located = [
        ...Object.entries(changes).flatMap(([uri, edits]) => edits.map((edit) => ({ uri, ...edit }))),
        ...documentChanges.flatMap(({ textDocument, edits = [] }) =>
          edits.map((edit) => ({ uri: "", ...textDocument, ...edit })),
        ),
      ];
      return yield* each(located, function* (edit) {
        return { ...(yield* wait(places.placeOf(edit))), text: edit.newText };
      });
    },
  };
}
