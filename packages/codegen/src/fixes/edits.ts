import type { Problem } from "../diagnostics/problem.js";
import type { Disk } from "../disk/disk.js";
import { Editor } from "../frontend/edits/editor.js";
import type { Project } from "../frontend/project.js";
import { once } from "../support/collections.js";
import { isDeclarationFile, relativePath } from "../support/paths.js";
import { surroundingsOf } from "./surroundings.js";

/**
 * Gives each problem the edits for its remedy, where that can be applied safely to the user's own files.
 * Every text is read through `disk.readText`, so a result with edits is reused only while those texts are the same.
 */
export function withEdits(
  problems: Problem[],
  project: Project | undefined,
  disk: Disk,
): Problem[] {
  const editor = once(
    () => new Editor(disk.readText, surroundingsOf(project, disk)),
  );
  const isEditable = (file: string): boolean =>
    !project ||
    (!relativePath(project.root, file).includes("node_modules/") &&
      !isDeclarationFile(file));

  return problems.map((problem) => {
    const remedies = [problem.remedy ?? []].flat();
    if (
      remedies.length === 0 ||
      !remedies.every(({ span }) => isEditable(span.file))
    )
      return problem;
    const { edits, imports } = editor().apply(remedies);
    const hints = imports.map(
      ({ name, specifier }) =>
        `, and import ${name} from ${JSON.stringify(specifier)}`,
    );
    return { ...problem, edits, fix: problem.fix + hints.join("") };
  });
}
