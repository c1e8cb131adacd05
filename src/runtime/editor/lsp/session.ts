import type * as api from "typescript-7/async";
import type { Compiler } from "../compiler/compiler.js";
import { usesTypath } from "../compiler/files.js";
import { type NativeModules, nativeCompiler } from "../compiler/native.js";
import { runAsync } from "../task.js";

/** The projects of the language server, through its API. It sees the same unsaved text as the server does. */
export class Session {
  private snapshot: api.Snapshot | undefined;
  /** Those that the running request may still read. */
  private outdated: api.Snapshot[] = [];
  private compilers = new Map<api.Project, Compiler>();

  constructor(
    private readonly modules: NativeModules,
    private readonly client: api.API<true>,
  ) {}

  private async refresh(): Promise<api.Snapshot> {
    // With the last snapshot as its base, the files that have not changed are not sent again.
    const next = await this.client.getCurrentLanguageServerSnapshot(undefined, this.snapshot);
    if (this.snapshot) this.outdated.push(this.snapshot);
    this.snapshot = next;
    return next;
  }

  private async compilerOf(project: api.Project): Promise<Compiler | undefined> {
    const compiler = this.compilers.get(project) ?? nativeCompiler(this.modules, project);
    this.compilers.set(project, compiler);
    return usesTypath(await runAsync(compiler.fileNames())) ? compiler : undefined;
  }

  /** The present state of a document's project, and whether it uses typath. */
  async open(uri: string): Promise<{ compiler: Compiler; isUser: boolean } | undefined> {
    const project = await (await this.refresh()).getDefaultProjectForFile({ uri });
    const isUser = !!project && !!(await this.compilerOf(project));
    return project && { compiler: this.compilers.get(project) as Compiler, isUser };
  }

  /** The projects that used typath when the document was opened. */
  async users(): Promise<Compiler[]> {
    const compilers = await Promise.all((this.snapshot?.getProjects() ?? []).map((one) => this.compilerOf(one)));
    return compilers.filter((compiler) => compiler !== undefined);
  }

  /** The same in their present state, with those that a search has loaded since. */
  async programs(): Promise<Compiler[]> {
    await this.refresh();
    return this.users();
  }

  /** The text of a file, in any project. */
  async textOf(file: string): Promise<string | undefined> {
    for (const { program } of this.snapshot?.getProjects() ?? []) {
      const source = await program.getSourceFile(file);
      if (source) return source.text;
    }
    return undefined;
  }

  /** Ends a request. */
  async release(): Promise<void> {
    this.compilers = new Map();
    await Promise.all(this.outdated.splice(0).map((snapshot) => snapshot.dispose()));
  }
}
