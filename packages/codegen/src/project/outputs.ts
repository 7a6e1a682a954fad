import * as messages from "../diagnostics/messages/project.js";
import { excludesNothing } from "../diagnostics/messages/targets.js";
import type { Problem, Span } from "../diagnostics/problem.js";
import type { Disk } from "../disk/disk.js";
import type { Output } from "../model/output.js";
import { isGenerated } from "../support/generated.js";
import {
  absolutePath,
  folderOf,
  foldersUpFrom,
  isDeclarationFile,
  isInside,
  isTypeScriptFile,
  relativePath,
} from "../support/paths.js";
import { matcherOf } from "../scan/settings/tsconfig.js";
import {
  configurationFileName,
  type Configuration,
  type LoadedConfiguration,
  type Target,
} from "./configuration.js";
import { defaultName, defaultOutputOf } from "./default-output.js";
import type { Tsconfigs } from "./tsconfigs.js";

interface Outputs {
  root: string;
  base: string;
  configuration: Configuration;
  outputs: Output[];
  otherOutputs: string[];
}

/** What still imports an old output would never be updated. */
export function checkLeftBehind(project: Outputs, disk: Disk): Problem[] {
  const { root, outputs } = project;
  const current = outputs.map(({ file }) => relativePath(root, file));
  return [
    ...new Set([...leftBySrc(project, disk), ...leftByTargets(project, disk)]),
  ].map((file) =>
    messages.outputLeftBehind(current.join(" or "), { file, start: 0, end: 0 }),
  );
}

/** A mistyped folder would let the server's services into the browser. Patterns with wildcards are often written ahead of need. */
export function checkExclusions(
  { base, configuration: { targets = [] }, outputs }: Outputs,
  disk: Disk,
): Problem[] {
  const exists = (path: string): boolean =>
    outputs.some(({ file }) => file === path || isInside(path, file)) ||
    disk.isFolder(path) ||
    disk.isFile(path);
  return targets
    .flatMap(({ platform, exclude = [] }) => (platform ? exclude : []))
    .filter((each) => !/[*?]/.test(each) && !exists(absolutePath(base, each)))
    .map((each) =>
      excludesNothing(each, {
        file: absolutePath(base, configurationFileName),
        start: 0,
        end: 0,
      }),
    );
}

/** The default output moves when a project gains a `src` folder. */
function leftBySrc({ root, outputs }: Outputs, disk: Disk): string[] {
  const old = absolutePath(root, defaultName);
  const writes = (path: string): boolean =>
    outputs.some(({ file }) => file === path);
  return writes(absolutePath(root, "src", defaultName)) &&
    !writes(old) &&
    disk.isFile(old) &&
    isGenerated(disk.readText(old) ?? "")
    ? [old]
    : [];
}

/** Only `targets` says what all of a project's outputs are. Without it, another run's `-o` may write the rest. */
function leftByTargets(
  { root, base, configuration: { targets = [] }, otherOutputs }: Outputs,
  disk: Disk,
): string[] {
  const named = targets.map(({ out }) => absolutePath(base, out));
  const isOfInnerProject = (file: string): boolean =>
    foldersUpFrom(folderOf(file))
      .filter((folder) => isInside(root, folder) && folder !== root)
      .some((folder) =>
        ["package.json", configurationFileName].some((name) =>
          disk.isFile(absolutePath(folder, name)),
        ),
      );
  return otherOutputs.filter(
    (file) =>
      named.length > 0 &&
      !named.includes(file) &&
      isInside(root, file) &&
      !isOfInnerProject(file),
  );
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
