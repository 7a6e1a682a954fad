import * as messages from "../diagnostics/messages/project.js";
import type { Problem, Span } from "../diagnostics/problem.js";
import type { Disk } from "../disk/disk.js";
import type { Output } from "../model/output.js";
import {
  absolutePath,
  folderOf,
  isDeclarationFile,
  isInside,
  isTypeScriptFile,
  relativePath,
} from "../support/paths.js";
import { matcherOf } from "../scan/settings/tsconfig.js";
import type { LoadedConfiguration, Target } from "./configuration.js";
import { defaultOutputOf } from "./default-output.js";
import { PackageFiles } from "./packages.js";
import type { Tsconfigs } from "./tsconfigs.js";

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
  tsconfigs: Tsconfigs,
  disk: Disk,
): { outputs: Output[]; problem?: Problem } {
  const isFlagged = flags.out !== undefined;
  const targets =
    !isFlagged && values.targets?.length ? values.targets : [values];
  const spanOf = (key: string, target: object): Span | undefined =>
    spans.get(target !== values && key in target ? "targets" : key);
  const outputs: Output[] = [];
  for (const target of targets) {
    const given =
      flags.out !== undefined
        ? absolutePath(cwd, flags.out)
        : target.out !== undefined
          ? absolutePath(base, target.out)
          : defaultOutputOf(root, tsconfigs, disk);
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
      areShared: !target.roots,
    };
    // A flag that names a target's file must not put server code into it.
    const own = values.targets?.find(
      ({ out }) => absolutePath(base, out) === given,
    );
    outputs.push({
      file,
      env: flags.env ?? target.env ?? values.env,
      roots,
      part: own && partOf(own, base),
      platform: own?.platform,
      processName:
        (own?.global ?? values.global) === "process"
          ? processNameOf(file, root, disk)
          : undefined,
    });
  }
  return { outputs };
}

function partOf({ include, exclude }: Target, base: string): Output["part"] {
  return (
    (include ?? exclude) && {
      includes: include ? matcherOf(base, include) : () => true,
      excludes: matcherOf(base, exclude ?? []),
    }
  );
}

/** It tells applications apart, and is the same in every checkout of a package that has a name. */
function processNameOf(file: string, root: string, disk: Disk): string {
  const home = new PackageFiles(disk).holding(
    absolutePath(root, "package.json"),
  );
  return home
    ? `${home.name}/${relativePath(home.folder, file)}`
    : relativePath(folderOf(root), file);
}
