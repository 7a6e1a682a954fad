import type { Span } from "../diagnostics/problem.js";

/** One module to generate. */
export interface Output {
  file: string;
  env?: string;
  /** It is a library, whose consumers are not known. */
  isLibrary?: boolean;
  roots?: { names: string[]; span?: Span };
}

export interface GeneratedFile {
  /** Absolute. */
  path: string;
  text: string;
  /** How many services it can build. */
  services: number;
}
