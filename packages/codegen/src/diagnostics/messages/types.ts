// Warnings of code that is wired otherwise than it reads.
import type { Problem, Span } from "../problem.js";
import { chooser, type Subject } from "./graph.js";
import type { AsyncCause } from "./lifecycle.js";

export function untypedConstructor(service: string, span: Span): Problem {
  return {
    code: "untyped-constructor",
    severity: "warning",
    message: `${service} is built without arguments, since the constructor that it uses is typed ...args: any[]`,
    span,
    fix: `give ${service} a constructor that lists what it needs and passes that to super(), or give the base's constructor its real parameter types`,
  };
}

export function swappedArguments(
  target: Subject,
  written: string[],
  expected: string[],
  span: Span,
): Problem {
  return {
    code: "swapped-arguments",
    severity: "warning",
    message: `this factory takes (${written.join(", ")}), but ${target.label} takes (${expected.join(", ")}), and arguments are passed by position`,
    span,
    notes: [{ label: "service", subject: target.label, span: target.span }],
    fix: `name the factory's parameters in the order (${expected.join(", ")}), and check its callers`,
  };
}

export function loadedAnyway(service: Subject, neighbour: Subject): Problem {
  return {
    code: "loaded-eagerly",
    severity: "warning",
    message: `${service.label} is OnDemand, but is loaded from the start along with ${neighbour.label}`,
    span: service.span,
    notes: [
      { label: "beside it", subject: neighbour.label, span: neighbour.span },
    ],
    fix: `move ${service.label} to a file of its own, and import it elsewhere with "import type"`,
  };
}

export function hiddenClass(
  hidden: Subject,
  key: string,
  method: Subject,
): Problem {
  return {
    code: "shadowed-provider",
    severity: "warning",
    message: `whoever asks for ${key} gets the generic ${method.label}, and not ${hidden.label}`,
    span: hidden.span,
    notes: [{ label: "provider", subject: method.label, span: method.span }],
    fix: `choose it in a binding module: ${chooser(hidden.label, key)}`,
  };
}

export function skippedWrapper(
  wrapper: Subject,
  key: string,
  method: Subject,
): Problem {
  return {
    code: "shadowed-provider",
    severity: "warning",
    message: `${wrapper.label} does not wrap ${key}, since ${method.label} provides exactly that type`,
    span: method.span,
    notes: [{ label: "wrapper", subject: wrapper.label, span: wrapper.span }],
    fix: `let a marked class provide ${key} in place of ${method.label}, or write ${wrapper.label} as a class that implements Wraps; or, if it should stay unwrapped, give ${wrapper.label} a constraint that leaves it out`,
  };
}

export function asyncThenable(
  { label, span }: Subject,
  cause: AsyncCause,
): Problem {
  return {
    code: "invalid-async",
    message: `${label} has a then method, so it cannot be async: await would call that and never give the instance`,
    span,
    notes: [
      {
        label: "because",
        subject: cause.path.join(" → "),
        span: cause.span,
        text: cause.reason,
      },
    ],
    fix:
      cause.path.length > 1
        ? "rename then, or ask for what is async as () => Promise<T> or Lazy<Promise<T>>"
        : "rename then, or build it synchronously",
  };
}

export function sameKey(key: string, first: Subject, second: Subject): Problem {
  return {
    code: "duplicate-binding",
    severity: "warning",
    message: `${first.label} and ${second.label} both provide ${key}, and only its spelling tells them apart`,
    span: second.span,
    notes: [{ label: "provider", subject: first.label, span: first.span }],
    fix: 'keep one, or tell them apart with Named<T, "name">',
  };
}

export function splitKey(
  aliased: string,
  computed: string,
  span: Span,
): Problem {
  return {
    code: "split-key",
    severity: "warning",
    message: `${aliased} and ${computed} are two instances, since an alias is a key of its own`,
    span,
    fix: `ask for ${computed} in both places; if you want two, give each an alias of its own`,
  };
}

export function chosenBySpelling(
  key: string,
  chosen: Subject,
  other: Subject,
  span: Span,
): Problem {
  return {
    code: "ambiguous-binding",
    severity: "warning",
    message: `${chosen.label} and ${other.label} both provide ${key}, and ${chosen.label} is chosen only because it spells the type alike`,
    span,
    notes: [chosen, other].map(({ label, span }) => ({
      label: "candidate",
      subject: label,
      span,
    })),
    fix: 'ask for one of the classes, or tell them apart with Named<T, "name">',
  };
}

export function notStarted(service: Subject, reason: string): Problem {
  return {
    code: "not-started",
    severity: "warning",
    message: `${service.label} is not started: nothing asks for an instantiation of it, and with its default type arguments ${reason}`,
    span: service.span,
    fix: `let a service ask for the instantiation of ${service.label} that should start, or make the class abstract`,
  };
}

export function awaitedThenable(
  { label, span: at }: Subject,
  span: Span,
): Problem {
  return {
    code: "invalid-async",
    message: `${label} has a then method, so it cannot be awaited here: await would call that and never give the instance`,
    span,
    notes: [{ label: "service", subject: label, span: at }],
    fix: `rename then, or ask for ${label} by itself and without Promise`,
  };
}
