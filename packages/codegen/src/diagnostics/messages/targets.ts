// What a target must not have.
import { basename } from "node:path";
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
/** How a browser's output comes to load server code. */
export interface ServerImport {
  kind: "built-in" | "marker" | "folder" | "output" | "excluded";
  /** The imports that lead from a class to it. Empty if the class is server code itself. */
  chain: { specifier: string; isCall: boolean; span: Span }[];
  /** The files on the way at which the user may have expected it to end. */
  doubts: {
    /** It begins with `"use server"`. */
    actionFile?: string;
    /** It has TanStack Start's server functions. */
    functionFile?: string;
    /** A `browser` field replaces it. */
    disputedFile?: string;
  };
  /** A condition whose branch the project's bundler drops for a browser. */
  guard?: string;
}

const byCondition =
  'give the browser a file of its own with a "browser" condition under "imports" in package.json';

/** What to do, if the way shows that the user has tried to keep the code on the server. */
function wayOutOf({ chain, doubts, guard }: ServerImport): string | undefined {
  const { actionFile, functionFile, disputedFile } = doubts;
  if (disputedFile)
    return `not every bundler applies the "browser" field's entry for ${basename(disputedFile)} to this import, so ${byCondition}`;
  if (actionFile)
    return `the "use server" in ${basename(actionFile)} has no effect without a framework that replaces such files, so list yours, such as "next" or "@vitejs/plugin-rsc", in this project's package.json, or ${byCondition}`;
  if (functionFile)
    return `in ${basename(functionFile)}, use the import only inside a whole chain such as "createServerFn().handler(…)", and not in a validator, a class or another export, which stay in the bundle`;
  if (!chain.some(({ isCall }) => isCall)) return undefined;
  return `a bundler includes what is imported later too, so ${guard ? `put that import directly inside "if (${guard.replaceAll('"', "'")}) { … }", or ` : ""}${byCondition}`;
}

export function serverCodeInBrowser(
  service: string,
  specifier: string,
  found: ServerImport,
): Problem {
  const { kind, chain } = found;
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
    fix: `${wayOutOf(found) ?? 'write "import type" if only a type is needed'}; otherwise ${kind === "excluded" ? "move what the browser needs to a file of its own, or " : ""}keep ${service} out of this target with its "include" or "exclude"`,
  };
}

export function serverServiceInBrowser(
  { label, span }: Subject,
  chain: string[],
  found: ServerImport,
): Problem {
  const isExcluded = found.kind === "excluded";
  return {
    code: "server-code-in-browser",
    message: `the browser's module would load ${label}, which ${isExcluded ? "this target excludes" : "lies where the framework keeps server code"}`,
    span,
    notes: chain.length > 0 ? [neededBy(chain, 0)] : [],
    fix:
      wayOutOf(found) ??
      (isExcluded
        ? "let it and the class that stands in for it implement one interface, and ask for that"
        : `add a pattern for its file to this target's "exclude"`),
  };
}
