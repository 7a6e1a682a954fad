import type { Property } from "../model/catalog.js";
import type { Injection, Service } from "../model/graph.js";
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

/** A property that nothing provides keeps its own value. */
export function assignedProperties({
  properties,
}: Service): { property: Property; injection: Injection }[] {
  return properties.flatMap(({ property, injection }) =>
    injection && injection.kind !== "absent" ? [{ property, injection }] : [],
  );
}

export function relativeProperties({ properties }: Service): Property[] {
  return properties
    .map(({ property }) => property)
    .filter(({ isRelative }) => isRelative);
}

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
