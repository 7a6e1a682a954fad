// Faults in how services fit together.
import { limits } from "../../limits.js";
import type { Note, Problem, Span } from "../problem.js";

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
  generalFix: string,
  span: Span,
): Problem {
  const close = nearMisses.slice(0, mostListed);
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
    fix: close.find(({ fix }) => fix)?.fix ?? generalFix,
  };
}

export function ambiguousBinding(
  key: string,
  consumers: Note,
  candidates: Subject[],
  span: Span,
): Problem {
  const [first] = candidates;
  return {
    code: "ambiguous-binding",
    message: `${candidates.length} services provide ${key}`,
    span,
    notes: [consumers, ...listed("candidate", candidates)],
    fix: `ask for one of the classes, or choose in a binding module: static choose(chosen: ${first?.label}): ${key} { return chosen; }`,
  };
}

export function duplicateBinding(
  key: string,
  others: Subject[],
  last: Subject,
): Problem {
  return {
    code: "duplicate-binding",
    message: `${others.length + 1} binding methods provide ${key}`,
    span: last.span,
    notes: listed("provider", [...others, last]),
    fix: "keep one, or give the results different types",
  };
}

export function cycle(loop: Subject[], steps: Span[], span: Span): Problem {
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
    fix: "move what they share into a service of its own",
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

export function assistedAskedDirectly(
  target: Subject,
  signature: string,
  span: Span,
): Problem {
  return {
    code: "invalid-assisted",
    message: `${target.label} has assisted parameters, so the container cannot build it alone`,
    span,
    notes: [
      {
        label: "takes",
        subject: target.label,
        span: target.span,
        text: signature,
      },
    ],
    fix: "build it with its accessor, and pass it in as an assisted parameter",
  };
}

export function restParameter(name: string, span: Span): Problem {
  return {
    code: "invalid-injection",
    message: `the rest parameter ${name} cannot be injected`,
    span,
    fix: "write one parameter for each dependency, or mark it Assisted",
  };
}

export function keyTooLarge(holder: string, span: Span): Problem {
  return {
    code: "limit-exceeded",
    message: `${holder} needs a type that is nested more than ${limits.keyDepth} deep or has more than ${limits.keyParts} parts`,
    span,
    fix: "if a generic service needs a larger instantiation of itself, it expands without end: ask for a fixed type",
  };
}

export function weakPinned(
  holder: string,
  path: string[],
  span: Span,
): Problem {
  return {
    code: "weak-pinned",
    severity: "warning",
    message: `the singleton ${holder} holds the weak singleton ${path.at(-1)} for good`,
    span,
    notes: [{ label: "path", text: path.join(" → ") }],
    fix: `make ${path.at(-1)} a Singleton, or ${holder} a WeakSingleton`,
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
