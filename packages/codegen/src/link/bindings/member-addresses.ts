// The ways from a class to the types of its members, for a class whose bases have type arguments that may have no name.
import type { Parameter, Property } from "../../model/catalog.js";
import type { ClassFacts, MemberFacts } from "../../model/facts/facts.js";
import { spelt } from "../../model/types/addresses.js";
import type { Declaration, Type } from "../../model/types/type.js";
import { settleAt } from "../keys/settle-at.js";
import type { Site } from "../names/blocks.js";
import type { Linker } from "./linker.js";

/** The class's site, if it has a generic base or one from a factory. */
export function heirSiteOf(
  { heritage }: Linker,
  declaration: Declaration,
): Site<ClassFacts> | undefined {
  const ancestors = heritage.ancestorsOf(declaration);
  return ancestors.some(
    ({ site, substitution }) => site.isLocal || substitution.size > 0,
  )
    ? ancestors[0]?.site
    : undefined;
}

/** The type of a class's method. */
export function methodAddress(
  { types }: Linker,
  site: Site,
  { name, isStatic }: MemberFacts,
): Type {
  return memberOf(
    isStatic ? types.constructorType(site) : types.selfType(site),
    name,
  );
}

/** `list` is the address of their tuple. What the caller supplies is no key, and so is not worth a question. */
export function settleParameters(
  linker: Linker,
  parameters: Parameter[],
  list: Type,
): Parameter[] {
  return parameters.map((each, index) =>
    each.isAssisted || each.isRest
      ? each
      : settleMember(linker, each, spelt(["", `[${index}]`], list)),
  );
}

export function settleProperties(
  linker: Linker,
  properties: Property[],
  site: Site,
): Property[] {
  const owner = linker.types.selfType(site);
  return properties.map((each) =>
    settleMember(linker, each, memberOf(owner, each.name)),
  );
}

function settleMember<Member extends Parameter | Property>(
  { types }: Linker,
  member: Member,
  address: Type,
): Member {
  const present = member.isOptional
    ? spelt(["Exclude<", ", undefined>"], address)
    : address;
  return { ...member, type: settleAt(types.settler, member.type, present) };
}

function memberOf(owner: Type, name: string): Type {
  return spelt(["", `[${JSON.stringify(name)}]`], owner);
}
