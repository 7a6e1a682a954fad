// Faults in the use of `Inputs`, `Wraps`, `After` and `Before`.
import type { Problem, Span } from "../problem.js";
import type { Subject } from "./graph.js";

export function inputsNotExported(name: string, span: Span): Problem {
  return {
    code: "not-exported",
    message: `${name} extends Inputs, but the generated module cannot import it`,
    span,
    fix: `export ${name}`,
    remedy: { kind: "export", span, name },
  };
}

export function invalidInputs(
  name: string,
  fault: "scope" | "unknown",
  span: Span,
): Problem {
  return {
    code: "invalid-inputs",
    message:
      fault === "scope"
        ? `${name} extends both Scope and Inputs`
        : `the members of ${name} cannot be worked out`,
    span,
    fix:
      fault === "scope"
        ? "extend only Scope: what lives in a scope can ask for the inputs anyway"
        : `list them as properties of ${name} itself`,
  };
}

export function inputsDisagree(
  name: string,
  declarations: (Subject & { type: string })[],
  span: Span,
): Problem {
  return {
    code: "invalid-inputs",
    message: `the input ${name} is declared with two different types`,
    span,
    notes: declarations.map(({ label, span, type }) => ({
      label: "declared",
      subject: label,
      span,
      text: `as ${type}`,
    })),
    fix: "give both the same type, or rename one",
  };
}

export function notAClass(side: string, other: string, span: Span): Problem {
  return {
    code: "invalid-marker",
    message: `${side} needs a class or a binding module, and ${other} is neither`,
    span,
    fix: `name the class or the module that provides ${other}`,
  };
}

export function cannotWrap(
  name: string,
  type: string,
  fault: "module" | "twice" | "no key",
  span: Span,
): Problem {
  const texts: Record<typeof fault, [string, string]> = {
    module: [
      "is a binding module, so it cannot wrap anything itself",
      `remove Wraps, and give it a method that takes and returns ${type}`,
    ],
    twice: ["wraps two types", "write one class for each type"],
    "no key": [
      `cannot wrap ${type}, since nothing else can provide that`,
      "name the interface or the class that it wraps",
    ],
  };
  const [reason, fix] = texts[fault];
  return { code: "invalid-marker", message: `${name} ${reason}`, span, fix };
}

export function wrapsNothing({ label, span }: Subject, type: string): Problem {
  return {
    code: "invalid-marker",
    message: `${label} wraps ${type}, but does not take it`,
    span,
    fix: `give its constructor a parameter of type ${type}; or, if it should only provide ${type}, write that in place of Wraps<${type}>`,
  };
}

export function roleWithoutLifetime(
  { name }: { name: string },
  marker: string,
  span: Span,
): Problem {
  return {
    code: "invalid-marker",
    message: `${name} has ${marker} but no lifetime marker, so it is no service`,
    span,
    fix: `let ${name} implement Singleton or another lifetime marker too, or make it abstract`,
  };
}

/** Each step of the loop comes after the next, and the last after the first. */
export function contradictoryOrder(
  loop: Subject[],
  rules: { text: string; span: Span }[],
): Problem {
  const names = loop.map(({ label }) => label);
  return {
    code: "cycle",
    message: `${names[0]} would have to come after itself`,
    span: rules[0]?.span,
    notes: [
      { label: "loop", text: [...names, names[0]].join(" after ") },
      ...loop.map(({ label, span }) => ({
        label: "service",
        subject: label,
        span,
      })),
    ],
    fix: `remove one of these: ${rules.map(({ text }) => text).join(", ")}`,
  };
}
