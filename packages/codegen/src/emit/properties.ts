import type { Property } from "../link/catalog.js";
import type { Injection } from "../resolve/graph.js";
import {
  anyMember,
  assign,
  callMethod,
  object,
  run,
  string,
  valueOf,
  type Expression,
  type SimpleStatement,
} from "./code/expressions.js";
import type { EmitContext } from "./context.js";

/** TypeScript allows no assignment to a private or readonly property from outside its class. */
export function assignment(
  target: string,
  { name, isAssignable, isOptional }: Property,
  value: Expression,
  context: EmitContext,
  injection?: Injection,
): SimpleStatement {
  if (
    isOptional &&
    injection?.kind === "instance" &&
    injection.target.binding.mayBeUndefined
  )
    return run(context.callHelper("setIfDefined", target, string(name), value));
  if (isAssignable) return run(assign(anyMember(target, name), value));
  return run(
    callMethod(valueOf(context.imports.global("Object")), "assign", [
      target,
      object([{ key: name, value }]),
    ]),
  );
}
