import type { Origins } from "../../origins/origins.js";
import {
  limitExceeded,
  syntaxError,
} from "../../diagnostics/messages/project.js";
import { spanIn, type Problem } from "../../diagnostics/problem.js";
import type { Frontend } from "../../frontend/frontend.js";
import type { ModuleReference } from "../../model/facts/facts.js";
import { Block, type Site } from "./blocks.js";
import { Basis, TrackedMemo, Tracker } from "./tracking.js";

export type Module =
  /** `isPackage`: its specifier means the same from every file of the project. */
  | { kind: "module"; blocks: Block[]; isPackage: boolean }
  | { kind: "runtime" }
  | { kind: "output" }
  /** See `ResolvedModule`. `path` leads from its exports to what is meant. */
  | {
      kind: "opaque";
      url: string;
      path: string[];
      reference: ModuleReference;
      file: string;
    }
  /** `isAmbiguous`: the name may as well come from another module. */
  | {
      kind: "missing";
      reference: ModuleReference;
      file: string;
      isAmbiguous?: boolean;
    };

/** Opens files and modules as blocks, each once. */
export class Modules {
  /** Of the user's own files that were opened. */
  readonly syntaxErrors: Problem[] = [];
  /** The first name found under which the user's own files import the runtime. */
  runtimeSpecifier?: string;

  readonly tracker = new Tracker();
  readonly frontend: Frontend;

  private readonly files = new TrackedMemo<string, Block>(this.tracker);
  private readonly ambient = new TrackedMemo<string, Block[]>(this.tracker);
  private readonly globals = new TrackedMemo<string, Block[]>(this.tracker);

  constructor(
    frontend: Frontend,
    readonly origins: Origins,
  ) {
    // The checker reads more than facts.
    const untracked = <Answer>(answer: Answer): Answer => {
      this.tracker.noteUnrepeatable();
      return answer;
    };
    this.frontend = {
      ...frontend,
      infer: (...question) => untracked(frontend.infer(...question)),
      inferConstructors: (...question) =>
        untracked(frontend.inferConstructors(...question)),
      inferCalls: (...question) => untracked(frontend.inferCalls(...question)),
    };
  }

  isOwnFile(file: string): boolean {
    return this.origins.isOwn(file);
  }

  file(file: string): Block {
    return this.files.get(file, () => {
      const facts = this.frontend.factsOf(file);
      this.tracker.note(new Basis(file, facts));
      if (facts.syntaxError ?? facts.isTooDeep) this.tracker.noteUnrepeatable();
      if (facts.syntaxError && this.isOwnFile(file)) {
        this.syntaxErrors.push(
          syntaxError(
            facts.syntaxError.message,
            spanIn(file, facts.syntaxError.range),
          ),
        );
      }
      if (facts.isTooDeep) {
        const fix =
          'flatten it, or list it under "exclude" in di-gen.config.json';
        this.syntaxErrors.push(
          limitExceeded("this file nests too deeply to be parsed", fix, {
            file,
            start: 0,
            end: 0,
          }),
        );
      }
      return new Block(
        file,
        facts.body,
        facts.isModule
          ? { kind: "file", identity: this.origins.identityOf(file) }
          : { kind: "global" },
      );
    });
  }

  open(reference: ModuleReference, file: string): Module {
    const found = this.frontend.resolveModule(reference, file);
    if (
      found?.kind === "runtime" &&
      this.runtimeSpecifier === undefined &&
      this.isOwnFile(file) &&
      !this.origins.packageOf(file) &&
      !this.origins.strangerOf(file)
    )
      this.runtimeSpecifier = found.specifier.replace(/\/node$/, "");
    if (found?.kind === "runtime" || found?.kind === "output")
      return { kind: found.kind };

    // As in TypeScript, `declare module "x"` wins over a package of that name.
    const mayBeAmbient =
      !reference.specifier.startsWith(".") &&
      (found?.kind !== "file" || found.isPackage);
    const name = found?.kind === "opaque" ? found.url : reference.specifier;
    const ambient = mayBeAmbient ? this.ambientBlocks(name) : [];
    if (ambient.length > 0)
      return { kind: "module", blocks: ambient, isPackage: true };
    if (found?.kind === "opaque")
      return { ...found, path: [], reference, file };
    if (found?.kind === "untyped")
      return { kind: "module", blocks: [], isPackage: false };
    if (found)
      return {
        kind: "module",
        blocks: [this.file(found.file)],
        isPackage: found.isPackage,
      };
    return { kind: "missing", reference, file };
  }

  ambientBlocks(specifier: string): Block[] {
    return this.ambient.get(specifier, () =>
      this.frontend
        .filesDeclaringModule(specifier)
        // In a module file, `declare module` only adds to a module that exists.
        .filter((file) => !this.frontend.factsOf(file).isModule)
        .flatMap((file) => this.blocksOf(file))
        .filter(
          ({ home }) => home.kind === "ambient" && home.specifier === specifier,
        ),
    );
  }

  /** The global blocks that may declare a name. */
  globalBlocks(name: string, projectOnly: boolean): Block[] {
    return this.globals.get(`${name} ${projectOnly}`, () =>
      this.frontend
        .filesDeclaringGlobal(name, projectOnly)
        .flatMap((file) => this.blocksOf(file))
        .filter(({ home }) => home.kind === "global"),
    );
  }

  /** Every declaration of a file, however deep. */
  sitesOf(file: string): Site[] {
    const sites: Site[] = [];
    for (const block of this.blocksOf(file)) block.addSitesTo(sites);
    for (const facts of this.frontend.factsOf(file).localClasses)
      sites.push({ block: this.file(file), facts, isLocal: true });
    return sites;
  }

  siteAt({ file, start }: { file: string; start: number }): Site | undefined {
    for (const site of this.sitesOf(file))
      if (site.facts.range.start === start) return site;
    return undefined;
  }

  /** The file's top level, its ambient modules and its global blocks. */
  blocksOf(file: string): Block[] {
    const top = this.file(file);
    const { globalBlocks, ambientModules } = this.frontend.factsOf(file);
    if (globalBlocks.length + ambientModules.length === 0) return [top];
    const ambient = ambientModules.map(({ name, body }) =>
      top.child(body, { kind: "ambient", specifier: name }),
    );
    // A `global` block inside `declare module` sees that module's names.
    const around = (index: number | undefined): Block =>
      ambient[index ?? -1] ?? top;
    return [
      top,
      ...ambient,
      ...globalBlocks.map(({ body, ambientModule }) =>
        around(ambientModule).child(body, { kind: "global" }),
      ),
    ];
  }
}
