// The interfaces that extend `Inputs`, and the values that the root container is given.
import * as messages from "../../diagnostics/messages/markers.js";
import type { Problem } from "../../diagnostics/problem.js";
import type { Binding, Inputs } from "../../model/catalog.js";
import { asKey, whyNotAKey } from "../../model/types/keys.js";
import { describeType } from "../../model/types/type-text.js";
import type { Declaration, TypeOfKind } from "../../model/types/type.js";
import {
  makeType,
  withName,
  withoutName,
  withoutUndefined,
} from "../../model/types/types.js";
import { distinctBy } from "../../support/collections.js";
import { membersOf, type Member } from "../keys/members.js";
import type { Linker } from "./linker.js";
import { suppliedValue } from "./supplied.js";

type Interface = TypeOfKind<"declared">;

/** A generic interface can pass the marker on, but holds no inputs itself. One that is also a scope has its own error. */
export function holdsInputs(
  { markers }: Linker,
  declaration: Declaration,
): boolean {
  const names = markers.of(declaration).map(({ type }) => type.name);
  return (
    declaration.kind === "interface" &&
    declaration.typeParameters.length === 0 &&
    names.includes("Inputs") &&
    !names.includes("Scope")
  );
}

export function linkInputs(
  linker: Linker,
  candidates: Interface[],
  problems: Problem[],
): Inputs {
  const { heritage } = linker;
  const all = distinctBy(candidates, ({ id }) => id);
  const types = all.filter(({ spelling }) => spelling);
  const covered = new Set(
    types.flatMap((type) => heritage.withSupertypes(type)).map(({ id }) => id),
  );
  for (const { declaration } of all.filter(({ id }) => !covered.has(id)))
    problems.push(
      messages.inputsNotExported(declaration.name, declaration.span),
    );

  const byName = new Map<string, Binding>();
  const required = new Map<string, string[]>();
  for (const type of types) {
    const { declaration } = type;
    const unresolved = heritage.problemsOf(declaration);
    const members = membersOf(linker, type);
    problems.push(...unresolved);
    if (!members && unresolved.length === 0)
      problems.push(
        messages.invalidInputs(declaration.name, "unknown", declaration.span),
      );
    required.set(
      type.id,
      (members ?? [])
        .filter(({ isOptional }) => !isOptional)
        .map(({ name }) => name),
    );
    for (const member of members ?? []) {
      const value = valueOf(linker, type, member);
      const earlier = byName.get(member.name);
      if (earlier && earlier.type.id !== value.type.id)
        problems.push(
          messages.inputsDisagree(
            member.name,
            [earlier, value].map((each) => ({
              ...each,
              type: describeType(
                whyNotAKey(withoutName(each.type))
                  ? withoutName(each.type)
                  : each.type,
              ),
            })),
            value.span,
          ),
        );
      // The object has all the types, so the stricter declaration holds.
      else if (!earlier || (earlier.mayBeUndefined && !value.mayBeUndefined))
        byName.set(member.name, value);
    }
  }
  const wholes = types.map((type) =>
    suppliedValue(type, undefined, type, type.declaration.span, undefined),
  );
  return { types, values: [...wholes, ...byName.values()], required };
}

function valueOf(
  { types }: Linker,
  owner: Interface,
  { name, type: written, isOptional, span = owner.declaration.span }: Member,
): Binding {
  const settled = types.settler.settle(written);
  const declared = asKey(settled);
  const type = withoutUndefined(declared);
  const value = suppliedValue(owner, undefined, type, span, name);
  // Under a name, a computed type needs no key of its own.
  const named = withName(
    withoutUndefined(settled),
    makeType({ kind: "string", text: name }),
  );
  return {
    ...value,
    supertypes: declared === settled ? value.supertypes : [named],
    mayBeUndefined: isOptional || type !== declared,
  };
}
