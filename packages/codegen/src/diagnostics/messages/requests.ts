// Faults in what one parameter or property asks for.
import { limits } from "../../support/limits.js";
import type { Problem, Span } from "../problem.js";
import { giveLifetime, type Marked, type Subject } from "./graph.js";

const nonsenses = {
  "two names": ["it has two names", "keep one"],
  "name not literal": [
    "its name is not a string that is known at build time",
    "write the name as a string literal",
  ],
  relative: [
    "a relative is set after construction, and cannot be wrapped",
    "declare it as a property: name?: Relative<T>",
  ],
  "relative wrapper": [
    "a relative is an instance of a class or interface",
    "name that class or interface alone",
  ],
  assisted: [
    "a value that the caller supplies cannot be wrapped",
    "put Assisted outermost",
  ],
  members: [
    "only the type of a parameter or of a member can be taken apart",
    "write Members outermost on a parameter, or ask for each member by itself",
  ],
  "no members": [
    "it is no object type whose members are known",
    "give Members an interface or an object type",
  ],
  "endless members": [
    "it contains itself, or nests more than eight deep",
    "drop one Members, and provide that type",
  ],
  "consumer name": [
    "the consumer's name is a parameter by itself",
    "write a parameter of type ConsumerName, without a wrapper or a name",
  ],
  marker: [
    "a marker is no key",
    "ask for an interface of your own, which may extend the marker",
  ],
  container: [
    "there is one container, and it has no name",
    "ask for the container alone",
  ],
  "bare promise": [
    "a dependency is awaited before it is injected",
    "ask for the plain type, or for () => Promise<T> to await it yourself",
  ],
  "nested all": ["All already holds every provider", "write All once"],
  "optional item": [
    "no item of an All is undefined",
    'drop "| undefined": an All may be empty',
  ],
  "optional provider": [
    "one of its providers may return undefined",
    "let that binding method always return a value",
  ],
  "weak wrapper": [
    "nothing else would hold what the WeakRef refers to",
    "put the WeakRef innermost, around the service",
  ],
  "weak optional": [
    "a WeakRef cannot refer to undefined",
    "make the WeakRef itself optional",
  ],
  "weak primitive": [
    "a WeakRef cannot refer to a primitive",
    "ask for the value itself",
  ],
  "deferred twice": [
    "it defers what is deferred already",
    "keep one provider, factory, Lazy or Isolated",
  ],
} as const;

export function nonsense(
  type: string,
  kind: keyof typeof nonsenses,
  span: Span,
): Problem {
  const [reason, fix] = nonsenses[kind];
  return {
    code: "invalid-injection",
    message: `${type} cannot be injected: ${reason}`,
    span,
    fix,
  };
}

export function unknownContainer(
  name: string,
  scopes: string[],
  span: Span,
): Problem {
  return {
    code: "unresolved-type",
    message: `the generated module has no class ${name}`,
    span,
    fix: `ask for ${["Dependencies", ...scopes].join(" or ")}`,
  };
}

export function relativeInCached(service: string, span: Span): Problem {
  return {
    code: "invalid-injection",
    message: `${service} is cached, so it cannot have a relative: it would keep that of its first caller`,
    span,
    fix: `make ${service} Injectable, or inject the property`,
  };
}

export function restParameter(
  name: string,
  isList: boolean,
  span: Span,
): Problem {
  return {
    code: "invalid-injection",
    message: `the rest parameter ${name} cannot be injected`,
    span,
    fix: isList
      ? "list the parameters one by one, in a constructor or a binding method that passes them on"
      : "take one parameter of type All<T>, or mark it Assisted",
  };
}

export function assistedAskedDirectly(
  target: Subject,
  factory: string,
  span: Span,
): Problem {
  return {
    code: "invalid-assisted",
    message: `${target.label} has assisted parameters, so the container cannot build it alone`,
    span,
    notes: [{ label: "service", subject: target.label, span: target.span }],
    fix: `ask for a factory: ${factory}`,
  };
}

export function factoryMismatch(
  written: string,
  target: Subject,
  fitting: string,
  span: Span,
): Problem {
  return {
    code: "invalid-assisted",
    message: `this factory's parameters are not the assisted parameters of ${target.label}`,
    span,
    notes: [
      { label: "written", text: written },
      { label: "expected", text: fitting },
      { label: "service", subject: target.label, span: target.span },
    ],
    fix: `write ${fitting}`,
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

export function tooManyServices(span: Span): Problem {
  return {
    code: "limit-exceeded",
    message: `the project has more than ${limits.services} services`,
    span,
    fix: 'split the project, or narrow "include" in di-gen.config.json',
  };
}

export function consumerNameInCached(service: Marked, span: Span): Problem {
  return {
    code: "invalid-injection",
    message: `${service.label} is cached, so it cannot take a ConsumerName: it would keep that of its first consumer`,
    span,
    fix: giveLifetime(service, "Injectable"),
  };
}

export function consumerNameAfterRest(service: string, span: Span): Problem {
  return {
    code: "invalid-injection",
    message: `${service} cannot take both a ConsumerName and an assisted rest parameter`,
    span,
    fix: "take an assisted array in place of the rest parameter",
  };
}

export function nameTwice(
  key: string,
  name: string,
  providers: Subject[],
  span: Span,
): Problem {
  return {
    code: "duplicate-binding",
    message: `ByName<${key}> would have the name ${JSON.stringify(name)} ${providers.length} times`,
    span,
    notes: providers.map(({ label, span }) => ({
      label: "provider",
      subject: label,
      span,
    })),
    fix: "give each a name of its own",
  };
}

export function unfitGenericFactory(
  written: string,
  target: Subject & Marked,
  fault: { kind: "cached" | "constraint" } | { kind: "injected"; name: string },
  span: Span,
): Problem {
  const [reason, fix] =
    fault.kind === "injected"
      ? [
          `what is injected as ${fault.name} depends on the factory's type arguments`,
          `mark ${fault.name} Assisted, or ask for one factory for each type argument`,
        ]
      : fault.kind === "cached"
        ? [
            "it is cached for each type argument",
            giveLifetime(target, "Injectable"),
          ]
        : [
            "it does not take every type argument that the factory does",
            `give the factory's type parameters the constraints of ${target.label}`,
          ];
  return {
    code: "invalid-assisted",
    message: `${written} cannot build ${target.label}, since ${reason}`,
    span,
    notes: [{ label: "service", subject: target.label, span: target.span }],
    fix,
  };
}

export function nameMayBeLost(
  name: string,
  named: string,
  span: Span,
): Problem {
  return {
    code: "invalid-injection",
    message: `the type of ${name} is computed, so it does not show whether it asks for ${named}`,
    span,
    fix: "write the parameter's type in place, in a constructor or a binding method that passes it on",
  };
}
