// Faults of scopes and of async services.
import type { Note, Problem, Span } from "../problem.js";
import { giveLifetime, type Marked, type Subject } from "./graph.js";

export function captive(
  holder: Marked & { isModule: boolean },
  lifetime: string,
  path: string[],
  scope: string,
  span: Span,
): Problem {
  return {
    code: "captive-dependency",
    message: `${holder.label} is ${lifetime}, but needs ${path.at(-1)}, which is scoped to ${scope}`,
    span,
    notes: [{ label: "path", text: path.join(" → ") }],
    fix: holder.isModule
      ? `take it as a parameter of the methods of ${holder.label} that use it, in a ScopedBindings<${scope}> or Factories module`
      : `${giveLifetime(holder, `Scoped<${scope}>`, "Injectable")}${holder.binding.method ? "" : ", or pass what it needs to its methods"}`,
  };
}

export function twoScopes(
  holder: string,
  paths: [scope: string, path: string[]][],
  span: Span,
): Problem {
  return {
    code: "captive-dependency",
    message: `${holder} needs both ${paths.map(([scope]) => scope).join(" and ")}, and neither is inside the other`,
    span,
    notes: paths.map(([, path]) => ({ label: "path", text: path.join(" → ") })),
    fix: `nest one scope in the other with Scope<Parent>, or split ${holder}`,
  };
}

export function sameScopeName(
  name: string,
  scopes: Subject[],
  span: Span,
): Problem {
  return {
    code: "invalid-scope",
    message: `${scopes.length} scopes would have the generated class ${name}`,
    span,
    notes: scopes.map(({ label, span }) => ({
      label: "scope",
      subject: label,
      span,
    })),
    fix: "rename one of them",
  };
}

/** The way from a service to the one that makes it async. */
export interface AsyncCause {
  path: string[];
  reason: string;
  span: Span;
}

function because({ path, reason, span }: AsyncCause): Note {
  return { label: "because", subject: path.join(" → "), span, text: reason };
}

export function notAwaited(
  written: string,
  corrected: string,
  cause: AsyncCause,
  span: Span,
): Problem {
  return {
    code: "invalid-async",
    message: `${written} is synchronous, but ${cause.path[0]} is async`,
    span,
    notes: [because(cause)],
    remedy: { kind: "await", span },
    fix: `write ${corrected}`,
  };
}

export function cannotBeAsync(
  { label, span }: Subject,
  kind: "circle" | "relatives" | "injectInto",
  cause: AsyncCause,
): Problem {
  const reasons = {
    circle: "is in a circle of properties",
    relatives: "has relatives",
    injectInto: "is filled by injectInto",
  };
  return {
    code: "invalid-async",
    message: `${label} ${reasons[kind]}, so it cannot be async`,
    span,
    notes: [because(cause)],
    fix: "keep initialize() synchronous, and ask for what is async as () => Promise<T> or Lazy<Promise<T>>",
  };
}

export function assistedStartable(service: string, span: Span): Problem {
  return {
    code: "invalid-assisted",
    message: `${service} is Startable, but start() has no arguments to build it with`,
    span,
    fix: "let the container supply this parameter, or remove Startable",
  };
}
