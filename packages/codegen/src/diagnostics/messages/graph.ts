// Faults in how services fit together.
import { pascalCase } from "../../support/identifiers.js";
import type { Note, Problem, Remedy, Span } from "../problem.js";

/** A service or a declaration, as a message names it. */
export interface Subject {
  label: string;
  span: Span;
}

/** Why a binding may be missing: something that nearly fits, and the edit that would make it fit. */
export interface NearMiss {
  subject?: Subject;
  reason: string;
  fix?: string;
  remedy?: Remedy[];
}

/** A service, as a fix that changes its lifetime must know it. */
export interface Marked {
  label: string;
  binding: { label: string; method?: object };
}

/** A class takes a marker itself, and a method from its module. */
export function giveLifetime(
  { binding }: Marked,
  ...markers: string[]
): string {
  const withArticle = (marker: string): string =>
    marker.endsWith("Singleton") ? `a ${marker}` : marker;
  if (!binding.method)
    return `make ${binding.label} ${markers.map(withArticle).join(" or ")}`;
  const modules = markers.map((marker) =>
    marker === "Injectable"
      ? "Factories"
      : marker.startsWith("Scoped")
        ? marker.replace("Scoped", "ScopedBindings")
        : `${marker}s`,
  );
  return `move ${binding.label} to a ${modules.join(" or ")} module`;
}

const mostListed = 8;

function listed(label: string, subjects: Subject[]): Note[] {
  const notes: Note[] = subjects
    .slice(0, mostListed)
    .map(({ label: subject, span }) => ({ label, subject, span }));
  return subjects.length > mostListed
    ? [...notes, { label, text: `and ${subjects.length - mostListed} more` }]
    : notes;
}

/** `chain` runs from a service that nothing needs to the consumer. */
export function neededBy(chain: string[], otherConsumers: number): Note {
  const shown =
    chain.length > mostListed
      ? [...chain.slice(0, 2), "…", ...chain.slice(3 - mostListed)]
      : chain;
  return {
    label: "needed by",
    text:
      shown.join(" → ") +
      (otherConsumers > 0 ? ` (and ${otherConsumers} more)` : ""),
  };
}

export function missingBinding(
  key: string,
  consumers: Note,
  nearMisses: NearMiss[],
  general: Pick<Problem, "fix" | "remedy">,
  span: Span,
): Problem {
  const close = nearMisses.slice(0, mostListed);
  const { fix = general.fix, remedy } = close.find(({ fix }) => fix) ?? general;
  return {
    code: "missing-binding",
    message: `nothing provides ${key}`,
    span,
    notes: [
      consumers,
      ...close.map(({ subject, reason }) => ({
        label: "close",
        subject: subject?.label,
        span: subject?.span,
        text: reason,
      })),
    ],
    fix,
    remedy,
  };
}

export function ambiguousBinding(
  key: string,
  consumers: Note,
  candidates: Subject[],
  fix: string,
  span: Span,
): Problem {
  return {
    code: "ambiguous-binding",
    message: `${candidates.length} services provide ${key}`,
    span,
    notes: [consumers, ...listed("candidate", candidates)],
    fix,
  };
}

export function duplicateBinding(
  key: string,
  others: Subject[],
  last: Subject,
  areMethods = true,
): Problem {
  const otherwise = `; if one is only a default, let its module implement Fallback`;
  return {
    code: "duplicate-binding",
    message: `${others.length + 1} ${areMethods ? "binding methods" : "methods and supplied values"} provide ${key}`,
    span: last.span,
    notes: listed("provider", [...others, last]),
    fix: key.startsWith("Named<")
      ? `keep one, or give each a name of its own${otherwise}`
      : `keep one, tell them apart with Named<T, "name">, or ask only for All<${key}>${otherwise}`,
  };
}

export function cycle(
  loop: Subject[],
  steps: Span[],
  isEndless: boolean,
  /** How the request at `span` would be deferred. Absent if it is no parameter's or property's. */
  deferred: string[] | undefined,
  span: Span,
): Problem {
  const names = loop.map(({ label }) => label);
  return {
    code: "cycle",
    message:
      loop.length > 2
        ? `${names[0]} needs itself, through ${loop.length - 2} other service${loop.length > 3 ? "s" : ""}`
        : `${names[0]} needs itself`,
    span,
    notes: [
      { label: "loop", text: names.join(" → ") },
      ...steps.slice(1, mostListed).map((step, index) => ({
        label: "step",
        subject: names[index + 1],
        span: step,
        text: `needs ${names[index + 2]}`,
      })),
    ],
    fix: isEndless
      ? "each of these is built anew, so the properties never close the circle: cache one of them, or ask for Relative<T> or Lazy<T>"
      : `${deferred ? `ask for ${deferred.join(" or ")} here, and use it after construction; or ` : ""}move what they share into a service of its own`,
  };
}

/** For a class that takes what it also implements. */
export function withWrapsAdvice(
  problem: Problem,
  decorator: string,
  key: string,
): Problem {
  return {
    ...problem,
    fix: `if ${decorator} should wrap another provider of ${key}, let it implement Wraps<${key}> in place of ${key}; otherwise ${problem.fix}`,
  };
}

export function assistedInCached(
  service: string,
  parameter: string,
  isMethod: boolean,
  span: Span,
): Problem {
  return {
    code: "invalid-assisted",
    message: `${service} is cached, so it cannot take the assisted parameter ${parameter}`,
    span,
    fix: isMethod
      ? "move the method to a Factories module"
      : `make ${service} Injectable, or let the container supply ${parameter}`,
  };
}

export function typeArgumentNotExported(
  service: string,
  type: string,
  span: Span,
  owner?: string,
): Problem {
  return {
    code: "not-exported",
    message: `the generated module must write ${service}, but cannot import ${type}`,
    span,
    remedy: {
      kind: "export",
      span,
      name: type.replace(/^typeof |[<.].*/g, ""),
    },
    fix: `${owner === undefined ? `export ${type.replace(/^typeof |<.*/g, "")} if it is your own` : `add "${owner}" to your dependencies if it is not among them`}, or else export an alias of ${type} and write that as the type argument`,
  };
}

export function weakPinned(
  holder: Marked,
  held: Marked,
  path: string[],
  provider: string | undefined,
  span: Span,
): Problem {
  return {
    code: "weak-pinned",
    severity: "warning",
    message: `the singleton ${holder.label} holds the weak singleton ${path.at(-1)} for good`,
    span,
    notes: [{ label: "path", text: path.join(" → ") }],
    fix: `${provider ? `ask for ${provider} and keep no result; or ` : ""}${giveLifetime(held, "Singleton")}, or ${giveLifetime(holder, "WeakSingleton")}`,
  };
}

export function unmatchedOptional(
  key: string,
  close: Subject,
  provided: string,
  span: Span,
): Problem {
  return {
    code: "unmatched-optional",
    severity: "warning",
    message: `this is always undefined, since nothing provides ${key}`,
    span,
    notes: [
      {
        label: "close",
        subject: close.label,
        span: close.span,
        text: `provides ${provided}`,
      },
    ],
    fix: "ask for exactly the type that is provided; if the caller should supply it, mark it Assisted",
  };
}

export function weakUnheld(
  service: Marked,
  scope: string | undefined,
  span: Span,
): Problem {
  return {
    code: "weak-unheld",
    severity: "warning",
    message: `nothing else holds the ${service.label} that is built for this WeakRef, so it can vanish at any time`,
    span,
    fix: `${giveLifetime(service, ...(scope ? [`Scoped<${scope}>`] : ["WeakSingleton", "Singleton"]))}, or ask for it directly`,
  };
}

export function accessorClash(
  name: string,
  claimants: Subject[],
  span: Span,
): Problem {
  return {
    code: "accessor-clash",
    message:
      claimants.length > 1
        ? `${claimants.length} services would have the accessor ${name}`
        : `the accessor ${name} is a member of the container itself`,
    span,
    notes: claimants.length > 1 ? listed("claimed by", claimants) : [],
    fix: "rename it, or pin another name with /** @accessor name */",
  };
}

export function invalidAccessor(name: string, span: Span): Problem {
  return {
    code: "invalid-accessor",
    message:
      name === ""
        ? "@accessor needs a name"
        : `${JSON.stringify(name)} cannot be the name of an accessor`,
    span,
    fix: "pin an identifier that does not begin with $, as in /** @accessor userStore */",
  };
}

/** A binding method that gives `chosen` for `key`. It is named after the key, since two methods of one name would clash. */
export function chooser(chosen: string, key: string): string {
  return `static choose${pascalCase(key)}(chosen: ${chosen}): ${key} { return chosen; }`;
}
