// Members of a binding module that look like bindings, and provide nothing.
import type { Problem, Span } from "../problem.js";
import type { Subject } from "./graph.js";

export function ignoredGetter(label: string, span: Span): Problem {
  return {
    code: "ignored-member",
    severity: "warning",
    message: `${label} is a getter, and only the methods and functions of a binding module provide something`,
    span,
    fix: "write it as a method, or make it private if it is a helper",
  };
}

/** Why a function is ignored. `key` is what it would provide. */
export type Objection = { key: string } & (
  | { reason: "faulty"; problem: Problem }
  | { reason: "lacks"; needed: string; span: Span }
  | { reason: "competes" | "wraps"; other: Subject }
  | { reason: "overloads" | "name" | "intrudes" }
);

const showIntent =
  "move it to a module without methods, or call it from a method";

interface Explanation {
  reason: string;
  fix: string;
  at?: Span;
}

export function explainIgnored(objection: Objection): Explanation {
  const explained = (reason: string, fix: string, at?: Span): Explanation => ({
    reason,
    fix,
    at,
  });
  switch (objection.reason) {
    case "faulty":
      return explained(
        objection.problem.message,
        objection.problem.fix,
        objection.problem.span,
      );
    case "lacks":
      return explained(
        `it needs ${objection.needed}, which has no one provider`,
        `provide ${objection.needed}`,
        objection.span,
      );
    case "competes":
      return explained(
        `${objection.other.label} provides ${objection.key} too`,
        `keep one, or move the default to a module that implements Fallback; to collect both, call the function from a method`,
        objection.other.span,
      );
    case "wraps":
      return explained(
        `it would wrap the ${objection.key} of ${objection.other.label}, and a function that is only named may be a helper`,
        `to wrap it, ${showIntent}`,
        objection.other.span,
      );
    case "intrudes":
      return explained(
        "nothing requires it, and a function that is only named beside methods must not start, fill an optional parameter or join a collection unasked",
        `to use it, ${showIntent}`,
      );
    case "overloads":
      return explained(
        "several of its overloads could be called",
        "call the one that you mean from a method",
      );
    case "name":
      return explained(
        "its name is not free for an accessor",
        "rename it, or pin another name with /** @accessor name */",
      );
  }
}

export function ignoredFunction(
  member: Subject,
  objection: Objection,
): Problem {
  const { reason, fix, at } = explainIgnored(objection);
  return {
    code: "ignored-member",
    severity: "warning",
    message: `${member.label} provides nothing, since ${reason}`,
    span: member.span,
    notes: at && at !== member.span ? [{ label: "cause", span: at }] : [],
    fix: `${fix}; or make ${member.label} private if it is a helper`,
  };
}

export function usesThis(label: string, span: Span): Problem {
  return {
    code: "invalid-binding",
    message: `${label} is a method of something else that uses this, and would be called on the module`,
    span,
    fix: "call it from a method or from an arrow function",
  };
}
