import type { Span } from "../diagnostics/problem.js";

/** One module to generate. */
export interface Output {
  file: string;
  env?: string;
  /** It is a library, whose consumers are not known. */
  isLibrary?: boolean;
  /** `areShared`: they are those of the top level, so some may lie outside this target. */
  roots?: { names: string[]; span?: Span; areShared?: boolean };
  /** Where a target's roots are, and what it must not reach. */
  part?: {
    includes: (file: string) => boolean;
    excludes: (file: string) => boolean;
  };
  platform?: "browser";
  /** Under `"global": "process"`: the name by which the copies of the module find their container. */
  processName?: string;
}

export interface GeneratedFile {
  /** Absolute. */
  path: string;
  text: string;
  /** How many services it can build. */
  services: number;
  /** Only under `"global": "process"`: the files that its services may load, apart from installed packages. */
  loads?: string[];
}

/** Whether it has only a part of the project's services. */
export function isPartial({ roots, part }: Output): boolean {
  return roots !== undefined || part !== undefined;
}
