// Warnings about where the outputs lie, and about what their targets exclude.
import * as messages from "../diagnostics/messages/project.js";
import { excludesNothing } from "../diagnostics/messages/targets.js";
import type { Problem } from "../diagnostics/problem.js";
import type { Disk } from "../disk/disk.js";
import type { Output } from "../model/output.js";
import { isGenerated } from "../support/generated.js";
import {
  absolutePath,
  folderOf,
  foldersUpFrom,
  isInside,
  relativePath,
} from "../support/paths.js";
import { configurationFileName, type Configuration } from "./configuration.js";
import { defaultName } from "./default-output.js";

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
