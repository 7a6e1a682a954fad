// What a container is given: the inputs of the root, and the values of a scope.
import { isInput } from "../model/catalog.js";
import type { Service } from "../model/graph.js";
import { callable, field, type ClassMember } from "./code/declarations.js";
import {
  anyMember,
  assign,
  binary,
  call,
  member,
  object,
  run,
  string,
  type Expression,
} from "./code/expressions.js";
import {
  intersection,
  reference,
  stringType,
  union,
  type TypeCode,
} from "./code/types.js";
import type { EmitContext } from "./context.js";
import { globalMembers } from "./global.js";
import { injectedValue } from "./injections.js";

/** The first members of `Dependencies`. */
export function rootMembers(context: EmitContext): ClassMember[] {
  const { catalog, spareInputs } = context.graph;
  const { types, required } = catalog.inputs;
  const isRequired = [...required.values()]
    .flat()
    .some((name) => !spareInputs.has(name));
  const global = globalMembers(isRequired, context);
  if (types.length === 0) return global;

  const type = inputsType(context);
  const values = context.valuesOf(undefined);
  return [
    ...global,
    field("protected readonly ", values, type),
    callable(
      "",
      "constructor",
      [
        {
          name: "values",
          type,
          ...(isRequired ? {} : { initial: object([]) }),
        },
      ],
      undefined,
      [run(call("super")), run(assign(member("this", values), "values"))],
    ),
  ];
}

function inputsType({ graph, imports, signatures }: EmitContext): TypeCode {
  const { types, required } = graph.catalog.inputs;
  const utility = (name: string, ...args: TypeCode[]): TypeCode =>
    reference(imports.global(name), args);
  return intersection(
    types.flatMap((type) => {
      const whole = reference(signatures.classOf(type, "type"));
      const names = required.get(type.id) ?? [];
      const needed = names.filter((name) => !graph.spareInputs.has(name));
      if (needed.length === names.length) return [whole];
      return [
        ...(needed.length > 0
          ? [utility("Pick", whole, union(needed.map(stringType)))]
          : []),
        utility("Partial", whole),
      ];
    }),
  );
}

/** An input, or what a scope was given. */
export function suppliedValue(
  { binding, arguments: [fallback] }: Service,
  context: EmitContext,
): Expression {
  const name = binding.supplied?.member;
  const values = member("this", context.valuesOf(binding.scope));
  if (name === undefined) return values;
  const value = anyMember(values, name);
  if (fallback?.injection)
    return binary(
      value,
      "??",
      injectedValue(fallback.injection, { container: "this" }, context),
    );
  return isInput(binding) &&
    !binding.mayBeUndefined &&
    context.graph.spareInputs.has(name)
    ? context.callHelper("given", value, string(name))
    : value;
}
