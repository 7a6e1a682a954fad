import type { Remedy, Replacement } from "../../diagnostics/problem.js";
import { ts, type TS } from "../../scan/typescript/typescript.js";
import { groupBy, Memo } from "../../support/collections.js";
import { wrappers } from "../../support/runtime-names.js";
import { exportDeclaration, implement } from "./declarations.js";
import { Draft, type Surroundings } from "./draft.js";
import { ImportEdits } from "./imports.js";
import { nodeAt, rangeOf } from "./nodes.js";
import { RequestEdits } from "./requests.js";
import { respellSetting } from "./settings.js";
import { quoted } from "./style.js";

export interface Outcome {
  /** Absent if any of the remedies cannot be applied safely. */
  edits?: Replacement[];
  /** What else than the runtime the fix needs to import, with or without edits. */
  imports: { name: string; specifier: string }[];
}

/** Turns remedies into changes of text. */
export class Editor {
  private readonly sources = new Memo<string, TS.SourceFile>();

  constructor(
    private readonly readText: (file: string) => string | undefined,
    private readonly surroundings: Surroundings,
  ) {}

  apply(remedies: Remedy[]): Outcome {
    const imported: Outcome["imports"] = [];
    const byFile = Array.from(
      groupBy(remedies, ({ span }) => span.file),
      ([file, own]) => {
        const draft = new Draft(this.parse(file));
        const imports = new ImportEdits(draft, this.surroundings);
        const isApplied = own.every((remedy) =>
          this.applyOne(remedy, draft, imports),
        );
        for (const [specifier, names] of imports.added)
          if (this.surroundings.targetOf(specifier, file) !== "runtime")
            imported.push(
              ...names.map(({ exported, local }) => ({
                name: exported === "default" ? local : exported,
                specifier,
              })),
            );
        imports.finish();
        return isApplied ? draft.finish() : undefined;
      },
    );
    const edits = byFile.every((each) => each !== undefined)
      ? byFile.flat()
      : [];
    return { edits: edits.length > 0 ? edits : undefined, imports: imported };
  }

  private applyOne(
    remedy: Remedy,
    draft: Draft,
    imports: ImportEdits,
  ): boolean {
    const { span } = remedy;
    const request = (): RequestEdits | undefined =>
      RequestEdits.at(span, draft, imports, (name) =>
        this.filesWith(name, span.file),
      );
    switch (remedy.kind) {
      case "replace":
        return draft.replace(span, remedy.text);
      case "implement": {
        const type = imports.write(remedy.type);
        return type !== undefined && implement(draft, span, type);
      }
      case "export":
        return exportDeclaration(draft, span, remedy.name);
      case "import":
        return (
          isUsedAsRuntimes(draft.source, remedy) &&
          imports.importUndeclared(remedy.name)
        );
      case "add extension":
        return this.addExtension(draft, remedy);
      case "assist":
      case "collect":
      case "await":
        return request()?.[remedy.kind]() ?? false;
      case "make factory":
      case "set parameters": {
        const parameters = imports.write(remedy.parameters);
        if (parameters === undefined) return false;
        return (
          (remedy.kind === "make factory"
            ? request()?.makeFactory(remedy.name, parameters, remedy.isPromised)
            : request()?.setParameters(parameters)) ?? false
        );
      }
      case "set type arguments":
        return request()?.setTypeArguments(remedy.name, remedy.args) ?? false;
      case "respell":
        return remedy.what === "name"
          ? (request()?.respell(remedy.from, remedy.to) ?? false)
          : respellSetting(draft, remedy);
    }
  }

  private addExtension(draft: Draft, { span }: Remedy): boolean {
    const literal = nodeAt(draft.source, span, ts.isStringLiteral);
    const specifier = [".js", ".mjs", ".cjs", "/index.js"]
      .map((ending) => `${literal?.text.replace(/\/$/, "")}${ending}`)
      .find(
        (each) => this.surroundings.targetOf(each, span.file) !== undefined,
      );
    return (
      literal !== undefined &&
      specifier !== undefined &&
      draft.replace(rangeOf(literal), quoted(specifier, draft.source, literal))
    );
  }

  private filesWith(name: string, file: string): TS.SourceFile[] {
    return [...new Set([file, ...this.surroundings.neighboursOf(file)])]
      .filter((each) => this.readText(each)?.includes(name))
      .map((each) => this.parse(each));
  }

  private parse(file: string): TS.SourceFile {
    return this.sources.get(file, () =>
      ts.createSourceFile(
        file,
        this.readText(file) ?? "",
        ts.ScriptTarget.Latest,
        true,
      ),
    );
  }
}

const genericMarkers = new Set(["Env", "Scoped", "ScopedBindings"]);

/** A name such as `Env` or `Scope` may as well be a type of the user's own. */
function isUsedAsRuntimes(
  source: TS.SourceFile,
  { span, name }: Remedy & { kind: "import" },
): boolean {
  const node = nodeAt(source, span, ts.isTypeNode);
  if (node && ts.isTypeReferenceNode(node))
    return (
      wrappers.has(name) &&
      node.typeArguments?.length === (name === "Named" ? 2 : 1)
    );
  if (!node || !ts.isExpressionWithTypeArguments(node) || wrappers.has(name))
    return false;
  return name === "Scope"
    ? ts.isInterfaceDeclaration(node.parent.parent)
    : genericMarkers.has(name) === (node.typeArguments !== undefined);
}
