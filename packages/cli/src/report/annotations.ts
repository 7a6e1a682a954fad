import { existsSync, realpathSync } from "node:fs";
import path from "node:path";
import type { Diagnostic } from "@di-gen/codegen";

interface Syntax {
  separator: string;
  escapedInProperties: RegExp;
  escapedInText: RegExp;
  join: (head: string, text: string) => string;
}

/** The documented form. GitHub sees it only at the start of a line. */
const atLineStart: Syntax = {
  separator: ",",
  escapedInProperties: /[%\r\n:,]/g,
  escapedInText: /[%\r\n]/g,
  join: (head, text) => `::${head}::${text}`,
};

/** The older form, which GitHub's runner finds anywhere in a line. */
const afterPrefix: Syntax = {
  separator: ";",
  escapedInProperties: /[%\r\n;\]]/g,
  escapedInText: /[%\r\n;\]]/g,
  join: (head, text) => `##[${head}]${text}`,
};

/** The lines to print under GitHub Actions, and none elsewhere. */
export function annotationsOf(
  diagnostics: Diagnostic[],
  env: NodeJS.ProcessEnv,
): string[] {
  if (env.GITHUB_ACTIONS !== "true" || diagnostics.length === 0) return [];
  const syntax = mayBePrefixed(env) ? afterPrefix : atLineStart;
  return diagnostics.map((each) =>
    annotationOf(
      each,
      checkoutOf(each.file ?? ".", env.GITHUB_WORKSPACE ?? "."),
      syntax,
    ),
  );
}

/** Whatever runs a package's scripts may put the package's name before each line, and does not say whether it will. */
function mayBePrefixed(env: NodeJS.ProcessEnv): boolean {
  return (
    (env.npm_lifecycle_event ?? "npx") !== "npx" ||
    ["PNPM_PACKAGE_NAME", "TURBO_HASH", "NX_TASK_TARGET_PROJECT"].some(
      (name) => name in env,
    )
  );
}

/** The root of the repository that holds a file. In the workspace it is the outermost one, since others are submodules. */
function checkoutOf(file: string, workspace: string): string {
  // The working directory, from which the file's path starts, is a real path too.
  const top = existsSync(workspace) ? realpathSync(workspace) : workspace;
  const roots: string[] = [];
  for (let folder = path.resolve(file); ; folder = path.dirname(folder)) {
    if (existsSync(path.join(folder, ".git"))) roots.push(folder);
    if (folder === top) return roots.at(-1) ?? top;
    if (folder === path.dirname(folder)) return roots[0] ?? top;
  }
}

/** The workflow command with which GitHub Actions shows a diagnostic in a pull request. Its path starts from the checkout. */
export function annotationOf(
  {
    severity,
    code,
    message,
    notes,
    fix,
    file,
    line,
    column,
    endLine,
    endColumn,
  }: Diagnostic,
  checkout: string,
  syntax = atLineStart,
): string {
  const properties = {
    file: file && path.relative(checkout, file).replaceAll(path.sep, "/"),
    line,
    endLine,
    // Columns are refused for a range of several lines.
    ...(line === (endLine ?? line) && { col: column, endColumn }),
    title: `di-gen ${code}`,
  };
  const list = Object.entries(properties).flatMap(([name, value]) =>
    value === undefined
      ? []
      : `${name}=${String(value).replace(syntax.escapedInProperties, encodeURIComponent)}`,
  );
  const text = [
    message,
    ...notes.map((note) => `${note.label}: ${note.message}`),
    `fix: ${fix}`,
  ].join("\n");
  return syntax.join(
    `${severity} ${list.join(syntax.separator)}`,
    text.replace(syntax.escapedInText, encodeURIComponent),
  );
}
