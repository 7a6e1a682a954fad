import type { Api } from "di-gen-native-client";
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
import { NativeFiles } from "./native-files.js";
import { nativeApi } from "./native-process.js";
import { NativeProgram } from "./native-program.js";
import { resolutionsOf } from "./native-resolutions.js";

interface Held {
  snapshot: Api.Snapshot;
  program: Api.Program<Api.SyntheticProjectId>["id"];
  resolver: Api.ModuleResolver;
  blueprint: Blueprint;
}

/** TypeScript 7's checker. It sees only the files that it is given, and its modules resolve by a table. */
export class NativeEngine implements Engine {
  private held?: Held;
  private readonly inUse = new Map<Purpose, Api.Snapshot>();
  private readonly files = new NativeFiles();

  open(blueprint: Blueprint, texts: Texts, purpose: Purpose): SourceOf {
    const { held: before, files } = this;
    let held: Held;
    let mayHaveRead = true;
    if (before && hasSameLayout(before.blueprint, blueprint)) {
      const changed = files.changesFor(blueprint, texts, false).files;
      held = this.edit({ ...before, blueprint }, changed);
      // After an edit of one file, it keeps the others as it has read them.
      mayHaveRead = Object.keys(changed).length > 1;
    } else held = this.rebuild(blueprint, texts, true);
    this.use(held, purpose);
    while (mayHaveRead && files.dropBrokenLinks(projectOf(held).program))
      this.use((held = this.rebuild(blueprint, texts, false)), purpose);
    return new NativeProgram(projectOf(held), blueprint.options).sourceOf;
  }

  close(): void {
    try {
      for (const snapshot of this.inUse.values()) snapshot.dispose();
      this.held?.resolver.dispose();
    } catch {
      // The process has ended, which the next question will find out.
    }
  }

  private use(held: Held, purpose: Purpose): void {
    const before = this.held;
    this.held = held;
    const earlier = [before?.snapshot, this.inUse.get(purpose)];
    this.inUse.set(purpose, held.snapshot);
    for (const snapshot of earlier)
      if (snapshot && ![...this.inUse.values()].includes(snapshot))
        snapshot.dispose();
    if (before?.resolver !== held.resolver) before?.resolver.dispose();
  }

  private edit(held: Held, files: Record<string, string>): Held {
    if (Object.keys(files).length === 0) return held;
    const snapshot = held.snapshot.update({
      fileSystem: { kind: "layer", files },
      ensurePrograms: true,
    });
    return { ...held, snapshot };
  }

  private rebuild(blueprint: Blueprint, texts: Texts, mayLink: boolean): Held {
    const { held } = this;
    const compilerOptions = nativeOptions(blueprint);
    const entries = resolutionsOf(blueprint);
    const api = nativeApi();
    const resolver = api.createModuleResolver(compilerOptions, {
      moduleResolutions: { fallback: "unresolved", entries },
    });
    const changes = this.files.layoutFor(blueprint, texts, mayLink);
    // A snapshot of its own keeps the files, and nothing that was resolved.
    const snapshot = api.createSnapshot({
      fileSystem: held
        ? {
            kind: "snapshot",
            snapshot: held.snapshot.id,
            files: {},
            fileSystem: { kind: "layer", ...changes },
          }
        : { kind: "full", ...changes },
      createPrograms: [
        {
          rootFiles: blueprint.roots,
          compilerOptions,
          options: { moduleResolver: resolver },
        },
      ],
    });
    const program = snapshot.operation.createdPrograms[0].id;
    return { snapshot, program, resolver, blueprint };
  }
}

function projectOf({ snapshot, program }: Held): Api.Project {
  const project = snapshot.getProject(program);
  if (!project) throw new Error("the program is gone");
  return project;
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
