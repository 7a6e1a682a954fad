import { accessSync, constants, readFileSync } from "node:fs";
import path from "node:path";
import { getSystemErrorMap } from "node:util";
import {
  isGenerated,
  type Diagnostic,
  type GeneratedFile,
} from "@di-gen/codegen";
import { foreignOutput, staleOutput, unwritableOutput } from "../messages.js";
import { writeAtomically } from "./write-atomically.js";

export interface OutputStatus {
  /** Relative to the working directory. */
  file: string;
  services: number;
  written: boolean;
}

/** Writes the files that changed, each atomically. If one of them may not be replaced, none is. */
export function updateOutputs(
  files: GeneratedFile[],
  cwd: string,
  checkOnly: boolean,
  mayReplace: (previous: string) => boolean = isGenerated,
): { outputs: OutputStatus[]; faults: Diagnostic[] } {
  const faults: Diagnostic[] = [];
  const plans: { generated: GeneratedFile; status: OutputStatus }[] = [];

  for (const generated of files) {
    const file = path.relative(cwd, generated.path).replaceAll(path.sep, "/");
    try {
      const previous = readIfPresent(generated.path);
      const written =
        previous === undefined || !isSame(previous, generated.text);
      if (previous?.trim() && !mayReplace(previous))
        faults.push(foreignOutput(file));
      else if (written && checkOnly)
        faults.push(staleOutput(file, previous !== undefined));
      // Renaming over a read-only file would succeed, against its owner's wish.
      else if (written && previous !== undefined)
        accessSync(generated.path, constants.W_OK);
      plans.push({
        generated,
        status: { file, services: generated.services, written },
      });
    } catch (error) {
      faults.push(unwritableOutput(file, reasonOf(error)));
    }
  }
  if (faults.length > 0) return { outputs: [], faults };

  for (const { generated, status } of plans.filter(
    ({ status }) => status.written,
  )) {
    const fault = replaceFile(generated.path, status.file, generated.text);
    if (fault) return { outputs: [], faults: [fault] };
  }
  return { outputs: plans.map(({ status }) => status), faults };
}

/** Writes atomically. Returns the fault if it cannot, with the file as `shownAs`. */
export function replaceFile(
  file: string,
  shownAs: string,
  text: string,
): Diagnostic | undefined {
  try {
    writeAtomically(file, text);
    return undefined;
  } catch (error) {
    return unwritableOutput(shownAs, reasonOf(error));
  }
}

/** Git may have changed the line ends, and an editor may have added a byte-order mark. */
export function isSame(previous: string, text: string): boolean {
  const normalise = (each: string): string =>
    each.startsWith("\uFEFF") || each.includes("\r")
      ? each.replace(/^\uFEFF/, "").replaceAll("\r\n", "\n")
      : each;
  return previous === text || normalise(previous) === normalise(text);
}

function readIfPresent(file: string): string | undefined {
  try {
    return readFileSync(file).toString();
  } catch (error) {
    if (error instanceof Error && "code" in error && error.code === "ENOENT")
      return undefined;
    throw error;
  }
}

/** The system's words, without the name of the temporary file. */
function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const known =
    "errno" in error && typeof error.errno === "number"
      ? getSystemErrorMap().get(error.errno)
      : undefined;
  return known ? `${known[1]} (${known[0]})` : error.message;
}
