import * as messages from "../diagnostics/messages/project.js";
import type { Problem, Span } from "../diagnostics/problem.js";
import type { Disk } from "../disk/disk.js";
import type { Output } from "../model/output.js";
import { isGenerated } from "../support/generated.js";
import {
  absolutePath,
  isDeclarationFile,
  isInside,
  isTypeScriptFile,
  relativePath,
} from "../support/paths.js";
import type { LoadedConfiguration } from "./configuration.js";

const defaultName = "dependencies.gen.ts";

/** The default output moves when a project gains a `src` folder, and what still imports the old one would never be updated. */
export function checkLeftBehind(
  { root, outputs }: { root: string; outputs: Output[] },
  disk: Disk,
): Problem[] {
  const old = absolutePath(root, defaultName);
  const writes = (path: string): boolean =>
    outputs.some(({ file }) => file === path);
  return writes(absolutePath(root, "src", defaultName)) &&
    !writes(old) &&
    disk.isFile(old) &&
    isGenerated(disk.readText(old) ?? "")
    ? [
        messages.outputLeftBehind(`src/${defaultName}`, {
          file: old,
          start: 0,
          end: 0,
        }),
      ]
    : [];
}

interface Folders {
  cwd: string;
  /** The configuration file's. */
  base: string;
  /** The tsconfig's. */
  root: string;
}

/** The `out` flag asks for one output, whatever targets are configured. */
export function chooseOutputs(
  { cwd, base, root }: Folders,
  flags: { out?: string; env?: string },
  { values, spans }: Pick<LoadedConfiguration, "values" | "spans">,
  disk: Disk,
): { outputs: Output[]; problem?: Problem } {
  const isFlagged = flags.out !== undefined;
  const targets =
    !isFlagged && values.targets?.length ? values.targets : [values];
  const spanOf = (key: string, target: object): Span | undefined =>
    spans.get(target !== values && key in target ? "targets" : key);
  const fallback = absolutePath(
    root,
    disk.isFolder(absolutePath(root, "src")) ? "src" : ".",
    defaultName,
  );

  const outputs: Output[] = [];
  for (const target of targets) {
    const given =
      flags.out !== undefined
        ? absolutePath(cwd, flags.out)
        : target.out !== undefined
          ? absolutePath(base, target.out)
          : fallback;
    // The project is known by its real path, and so must the output be, unless it lies in the project as it is written.
    const file = isInside(root, given) ? given : disk.realPathOfFolder(given);
    const span = isFlagged ? undefined : spanOf("out", target);
    if (!isTypeScriptFile(file) || isDeclarationFile(file))
      return {
        outputs,
        problem: messages.outputNotTypeScript(relativePath(cwd, file), span),
      };
    if (outputs.some((other) => other.file === file))
      return {
        outputs,
        problem: messages.sameOutput(relativePath(cwd, file), span),
      };

    const names = target.roots ?? values.roots;
    const roots = names && {
      names,
      span: spanOf("roots", target.roots ? target : values),
    };
    outputs.push({ file, env: flags.env ?? target.env ?? values.env, roots });
  }
  return { outputs };
}
