// What a target must not have.
import type { Problem, Span } from "../problem.js";
import { neededBy, type Subject } from "./graph.js";

export function rootOutsideTarget(
  name: string,
  span: Span | undefined,
): Problem {
  return {
    code: "invalid-config",
    message: `the root ${JSON.stringify(name)} lies outside its target`,
    span,
    fix: `remove it from "roots", or change the target's "include" and "exclude" to cover its file`,
  };
}

export function excludesNothing(path: string, span: Span): Problem {
  return {
    code: "invalid-config",
    severity: "warning",
    message: `a target for the browser excludes ${JSON.stringify(path)}, which does not exist`,
    span,
    fix: "correct the path, which starts from this file's folder, or remove it",
  };
}

/** `chain` runs from a root to the service that asks. */
export function excludedService(
  excluded: Subject,
  chain: string[],
  others: number,
  span: Span,
): Problem {
  return {
    code: "excluded-service",
    message: `this target excludes ${excluded.label}, but ${chain.at(-1)} needs it`,
    span,
    notes: [
      neededBy(chain, others),
      { label: "service", subject: excluded.label, span: excluded.span },
    ],
    fix: `move ${chain[0]} to an excluded folder too; or give this target an "env", and provide the type with an Env class there`,
  };
}

/** `chain` has each file that is loaded on the way, with the import by which it goes on. */
export function serverCodeInBrowser(
  service: string,
  specifier: string,
  kind: "built-in" | "marker" | "folder" | "output" | "excluded",
  chain: { specifier: string; span: Span }[],
): Problem {
  const what = {
    "built-in": "a built-in module of Node",
    marker: "which only a server may load",
    folder: "which lies where the framework keeps server code",
    excluded: "which this target excludes",
    output: "the generated module of a target that is not for the browser",
  }[kind];
  return {
    code: "server-code-in-browser",
    message: `the browser's module would load ${JSON.stringify(specifier)}, ${what}`,
    span: chain.at(-1)?.span,
    notes: [
      { label: "loaded for", text: service },
      ...chain.slice(0, -1).map(({ specifier, span }) => ({
        label: "through",
        subject: JSON.stringify(specifier),
        span,
      })),
    ],
    fix: `write "import type" if only a type is needed; otherwise ${kind === "excluded" ? "move what the browser needs to a file of its own, or " : ""}keep ${service} out of this target with its "include" or "exclude"`,
  };
}

export function serverServiceInBrowser(
  { label, span }: Subject,
  chain: string[],
  isExcluded: boolean,
): Problem {
  return {
    code: "server-code-in-browser",
    message: `the browser's module would load ${label}, which ${isExcluded ? "this target excludes" : "lies where the framework keeps server code"}`,
    span,
    notes: chain.length > 0 ? [neededBy(chain, 0)] : [],
    fix: isExcluded
      ? "let it and the class that stands in for it implement one interface, and ask for that"
      : `add a pattern for its file to this target's "exclude"`,
  };
}
