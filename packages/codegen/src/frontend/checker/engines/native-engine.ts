import type { Api } from "di-gen-native-client";
import { folderOf } from "../../../support/paths.js";
import {
  hasSameLayout,
  type Blueprint,
  type Texts,
} from "../program/blueprint.js";
import {
  Unavailable,
  type Engine,
  type Purpose,
  type SourceOf,
} from "./engine.js";
import { nativeApi } from "./native-process.js";
import { NativeProgram } from "./native-program.js";
import { resolutionsOf } from "./native-resolutions.js";

interface Held {
  snapshot: Api.Snapshot;
  program: Api.Program<Api.SyntheticProjectId>["id"];
  resolver: Api.ModuleResolver;
  blueprint: Blueprint;
}

/** TypeScript 7's checker. Its file system is all in memory, and its modules resolve by a table. */
export class NativeEngine implements Engine {
  private held?: Held;
  private readonly inUse = new Map<Purpose, Api.Snapshot>();
  /** Of each file that it holds. */
  private readonly versions = new Map<string, string>();

  open(blueprint: Blueprint, texts: Texts, purpose: Purpose): SourceOf {
    const before = this.held;
    const held =
      before && hasSameLayout(before.blueprint, blueprint)
        ? this.edit(
            { ...before, blueprint },
            this.changedTexts(blueprint, texts),
          )
        : this.rebuild(blueprint, texts);
    this.held = held;
    const earlier = [before?.snapshot, this.inUse.get(purpose)];
    this.inUse.set(purpose, held.snapshot);
    for (const snapshot of earlier)
      if (snapshot && ![...this.inUse.values()].includes(snapshot))
        snapshot.dispose();
    if (before?.resolver !== held.resolver) before?.resolver.dispose();

    const project = held.snapshot.getProject(held.program);
    if (!project) throw new Error("the program is gone");
    return new NativeProgram(project, blueprint.options).sourceOf;
  }

  close(): void {
    try {
      for (const snapshot of this.inUse.values()) snapshot.dispose();
      this.held?.resolver.dispose();
    } catch {
      // The process has ended, which the next question will find out.
    }
  }

  private edit(held: Held, files: Record<string, string>): Held {
    if (Object.keys(files).length === 0) return held;
    const snapshot = held.snapshot.update({
      fileSystem: { kind: "layer", files },
      ensurePrograms: true,
    });
    return { ...held, snapshot };
  }

  private rebuild(blueprint: Blueprint, texts: Texts): Held {
    const { held, versions } = this;
    const { roots } = blueprint;
    const compilerOptions = nativeOptions(blueprint);
    const entries = resolutionsOf(blueprint);
    const api = nativeApi();
    const resolver = api.createModuleResolver(compilerOptions, {
      moduleResolutions: { fallback: "unresolved", entries },
    });
    const files = {
      ...manifestsOf(blueprint),
      ...this.changedTexts(blueprint, texts),
    };
    const removedPaths = [...versions.keys()].filter(
      (file) => (blueprint.files.get(file)?.hash ?? null) === null,
    );
    for (const file of removedPaths) versions.delete(file);
    const createPrograms = [
      {
        rootFiles: roots,
        compilerOptions,
        options: { moduleResolver: resolver },
      },
    ] as const;
    const layer = {
      kind: "layer",
      files,
      removedPaths: removedPaths.filter((file) => !(file in files)),
    } as const;
    // A snapshot of its own keeps the files, and nothing that was resolved.
    const snapshot = api.createSnapshot({
      fileSystem: held
        ? {
            kind: "snapshot",
            snapshot: held.snapshot.id,
            files: {},
            fileSystem: layer,
          }
        : { kind: "full", files },
      createPrograms,
    });
    const program = snapshot.operation.createdPrograms[0].id;
    return { snapshot, program, resolver, blueprint };
  }

  private changedTexts(
    { files }: Blueprint,
    texts: Texts,
  ): Record<string, string> {
    const changed: Record<string, string> = {};
    files.forEach(({ hash }, file) => {
      if (hash === null || this.versions.get(file) === texts.versionOf(file))
        return;
      const { text, version } = texts.read(file);
      changed[file] = text;
      this.versions.set(file, version);
    });
    return changed;
  }
}

function nativeOptions({ options }: Blueprint): Api.RawCompilerOptions {
  const { esModuleInterop, allowSyntheticDefaultImports, ...rest } = options;
  if (esModuleInterop === false || allowSyntheticDefaultImports === false)
    throw new Unavailable(
      `cannot turn off ${esModuleInterop === false ? "esModuleInterop" : "allowSyntheticDefaultImports"}, as the tsconfig does`,
    );
  // The two compilers number their options' values alike.
  return { ...rest, deduplicatePackages: false } as Api.RawCompilerOptions;
}

/** A file's format is all that a package.json still has to tell. One that is imported tells it itself. */
function manifestsOf({ files }: Blueprint): Record<string, string> {
  const manifests: Record<string, string> = {};
  files.forEach(({ format }, file) => {
    const manifest = `${folderOf(file)}/package.json`;
    if (!files.has(manifest))
      manifests[manifest] ??= JSON.stringify({ type: format });
  });
  return manifests;
}
