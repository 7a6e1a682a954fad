// Warnings of an `All` that lacks something.
import type { Problem, Span } from "../problem.js";
import type { Subject } from "./graph.js";

export function otherInstantiation(
  item: string,
  isEmpty: boolean,
  other: Subject,
  provided: string,
  name: string,
  args: string[],
  isWritten: boolean,
  span: Span,
): Problem {
  return {
    code: "incomplete-collection",
    severity: "warning",
    message: `All<${item}> ${isEmpty ? "is empty, since it takes" : "takes"} only that very instantiation`,
    span,
    notes: [
      {
        label: "left out",
        subject: other.label,
        span: other.span,
        text: `provides ${provided}`,
      },
    ],
    fix: `ask for All<${name}<${args.join(", ")}>>, in which any matches every instantiation`,
    remedy: isWritten
      ? {
          kind: "set type arguments",
          span,
          name,
          args: args.map((each) => (each === "any" ? each : undefined)),
        }
      : undefined,
  };
}

export function neverInstantiated(
  item: string,
  generic: Subject,
  span: Span,
): Problem {
  return {
    code: "incomplete-collection",
    severity: "warning",
    message: `All<${item}> is empty, since nothing asks for an instantiation of ${generic.label}`,
    span,
    notes: [{ label: "left out", subject: generic.label, span: generic.span }],
    fix: `write the type arguments in place of any, or let a service ask for the instantiations of ${generic.label} that you want`,
  };
}

export function leftOut(
  item: Subject,
  holder: string,
  reason: "cycle" | "captive" | "async" | "unfit",
  span: Span,
): Problem {
  const texts: Record<typeof reason, [string, string]> = {
    cycle: [
      `it needs ${holder}`,
      "put Lazy around the collection's item type, and read the items after construction",
    ],
    captive: [
      `it needs a scope that ${holder} does not live in`,
      `let ${holder} live in that scope`,
    ],
    async: [
      "it is async",
      "write the collection's item type T as Lazy<Promise<T>>",
    ],
    unfit: [
      "it cannot be built as this asks for it",
      "ask for it in a parameter of its own",
    ],
  };
  const [cause, fix] = texts[reason];
  return {
    code: "incomplete-collection",
    severity: "warning",
    message: `this collection leaves out ${item.label}, since ${cause}`,
    span,
    notes: [{ label: "left out", subject: item.label, span: item.span }],
    fix,
  };
}
