import { access, constants, mkdir, readFile } from "node:fs/promises";
import path from "node:path";
import { getSystemErrorMap } from "node:util";
import {
  isGenerated,
  type Diagnostic,
  type GeneratedFile,
} from "@di-gen/codegen";
import writeFileAtomic from "write-file-atomic";
import { foreignOutput, staleOutput, unwritableOutput } from "./messages.js";

export interface OutputStatus {
  /** Relative to the working directory. */
  file: string;
  services: number;
  written: boolean;
}

/** Writes the files that changed, each atomically. If one of them may not be replaced, none is. */
export async function updateOutputs(
  files: GeneratedFile[],
  cwd: string,
  checkOnly: boolean,
  mayReplace: (previous: string) => boolean = isGenerated,
): Promise<{ outputs: OutputStatus[]; faults: Diagnostic[] }> {
  const faults: Diagnostic[] = [];
  const plans: { generated: GeneratedFile; status: OutputStatus }[] = [];

  for (const generated of files) {
    const file = path.relative(cwd, generated.path).replaceAll(path.sep, "/");
    try {
      const previous = await readIfPresent(generated.path);
      const written =
        previous === undefined || !isSame(previous, generated.text);
      if (previous?.trim() && !mayReplace(previous))
        faults.push(foreignOutput(file));
      else if (written && checkOnly)
        faults.push(staleOutput(file, previous !== undefined));
      // Renaming over a read-only file would succeed, against its owner's wish.
      else if (written && previous !== undefined)
        await access(generated.path, constants.W_OK);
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
    const fault = await replaceFile(
      generated.path,
      status.file,
      generated.text,
    );
    if (fault) return { outputs: [], faults: [fault] };
  }
  return { outputs: plans.map(({ status }) => status), faults };
}

/** Writes atomically. Returns the fault if it cannot, with the file as `shownAs`. */
export async function replaceFile(
  file: string,
  shownAs: string,
  text: string,
): Promise<Diagnostic | undefined> {
  try {
    await mkdir(path.dirname(file), { recursive: true });
    await writeFileAtomic(file, text);
    return undefined;
  } catch (error) {
    return unwritableOutput(shownAs, reasonOf(error));
  }
}

/** Git may have changed the line ends, and an editor may have added a byte-order mark. */
function isSame(previous: string, text: string): boolean {
  const normalise = (each: string): string =>
    each.replace(/^\uFEFF/, "").replaceAll("\r\n", "\n");
  return previous === text || normalise(previous) === normalise(text);
}

async function readIfPresent(file: string): Promise<string | undefined> {
  try {
    return await readFile(file, "utf8");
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
