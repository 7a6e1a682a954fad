import { folderOf } from "../../../support/paths.js";
import { ts, type TS } from "../../../scan/typescript/typescript.js";
import {
  hasSameLayout,
  type Blueprint,
  type Texts,
} from "../program/blueprint.js";
import type { Engine, SourceOf } from "./engine.js";
import { MorphProgram } from "./morph-program.js";

interface Parsed {
  version: string;
  source: TS.SourceFile;
}

/** Libraries are most of a small program, so engines share those that any of them still holds. */
const libraries = new Map<string, WeakRef<Parsed>>();

/** The checker of the TypeScript that ts-morph bundles. */
export class MorphEngine implements Engine {
  private readonly parsed = new Map<string, Parsed>();
  private last?: { blueprint: Blueprint; program: TS.Program };

  open(blueprint: Blueprint, texts: Texts): SourceOf {
    const { options, roots, files } = blueprint;
    const isSame =
      this.last !== undefined && hasSameLayout(this.last.blueprint, blueprint);
    if (!isSame)
      for (const file of this.parsed.keys())
        if (!files.has(file)) this.parsed.delete(file);
    const program = ts.createProgram({
      rootNames: roots,
      options,
      host: this.hostOf(blueprint, texts),
      oldProgram: isSame ? this.last?.program : undefined,
    });
    this.last = { blueprint, program };
    return new MorphProgram(program).sourceOf;
  }

  close(): void {
    this.parsed.clear();
    this.last = undefined;
  }

  private hostOf({ options, files }: Blueprint, texts: Texts): TS.CompilerHost {
    const formats = new Map<string, string | undefined>();
    for (const [file, { format }] of files) formats.set(folderOf(file), format);
    const isManifest = (file: string): boolean =>
      file.endsWith("/package.json") && formats.has(folderOf(file));
    const settings = JSON.stringify(options);
    return {
      getSourceFile: (file, parsing) => {
        const node = files.get(file);
        if (!node || node.hash === null) return undefined;
        const context = `${settings} ${node.format} `;
        let parsed = this.parsed.get(file) ?? libraries.get(file)?.deref();
        if (parsed?.version !== context + texts.versionOf(file)) {
          const { text, version } = texts.read(file);
          const source = ts.createSourceFile(file, text, parsing, true);
          parsed = { version: context + version, source };
          if (file.includes("/node_modules/"))
            libraries.set(file, new WeakRef(parsed));
        }
        this.parsed.set(file, parsed);
        return parsed.source;
      },
      resolveModuleNameLiterals(literals, from, _, __, source) {
        const targets = new Map<string, string>();
        for (const [specifier, file, mode] of files.get(from)?.imports ?? [])
          targets.set(`${mode} ${specifier}`, file);
        return literals.map((literal) => {
          const mode = ts.getModeForUsageLocation(source, literal, options);
          const file =
            targets.get(`${mode} ${literal.text}`) ??
            targets.get(`undefined ${literal.text}`);
          return {
            resolvedModule:
              file === undefined
                ? undefined
                : {
                    resolvedFileName: file,
                    extension: ts.extensionFromPath(file),
                  },
          };
        });
      },
      fileExists: isManifest,
      readFile: (file) =>
        isManifest(file)
          ? JSON.stringify({ type: formats.get(folderOf(file)) })
          : undefined,
      getCurrentDirectory: () => "/",
      getDefaultLibFileName: () => "lib.d.ts",
      getCanonicalFileName: (file) => file,
      useCaseSensitiveFileNames: () => true,
      getNewLine: () => "\n",
      writeFile: () => {},
      jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeInfo,
    };
  }
}
