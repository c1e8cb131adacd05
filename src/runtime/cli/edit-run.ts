import { type Plan, plainKeys } from "../query/plan.js";
import { type Edited, Editor } from "./editor.js";
import type { Input } from "./input.js";
import { reportNoMatch } from "./no-match.js";
import type { Run } from "./run.js";
import { Census, Remedies } from "./survey.js";
import { warn } from "./terminal.js";

/** One run of `set`, `append` or `remove`: it edits each input, and at the end says what the result does not show. */
export class EditRun {
  private readonly editor: Editor;
  private readonly remedies: Remedies;
  private readonly query: string;
  /** The plain path that is created where it is missing, unless the user has asked for just that. */
  private readonly keys: readonly PropertyKey[] | undefined;
  /** An input that is edited anew is counted anew. */
  private readonly censuses = new Map<Input, Census>();

  constructor(
    private readonly run: Run,
    { plan, parameters, create }: { plan: Plan; parameters: Record<string, unknown>; create: boolean },
    creates: boolean,
    planner: ConstructorParameters<typeof Editor>[0],
  ) {
    const slurp = run.flags.has("slurp");
    this.editor = new Editor(planner, slurp);
    this.remedies = new Remedies(plan, parameters, { slurp, create }, creates);
    this.query = plan.text;
    this.keys = creates && !create && !slurp ? plainKeys(plan.segments) : undefined;
  }

  async *edit(input: Input): AsyncGenerator<Edited> {
    const census = this.keys && new Census(this.keys);
    if (census) this.censuses.set(input, census);
    let before = 0;
    for await (const edited of this.editor.edit(input)) {
      if (this.editor.matched.size === 0) this.remedies.try(edited.values, before);
      census?.count(edited.values, before, input.name);
      before += edited.values.length;
      yield edited;
    }
  }

  report(): void {
    const { matched, first } = this.editor;
    if (matched.size === 0) reportNoMatch(this.run, this.query, first, this.remedies.advice());
    const total = new Census(this.keys ?? []);
    for (const census of this.censuses.values()) total.add(census);
    const note = total.note();
    if (note) warn(note);
  }
}
