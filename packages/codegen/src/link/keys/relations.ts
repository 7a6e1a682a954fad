import type { TypeRelations } from "../../model/catalog.js";
import type { ObjectMember } from "../../model/facts/type-syntax.js";
import { isComputed, wholeOf } from "../../model/types/reductions.js";
import type { Type, TypeOfKind } from "../../model/types/type.js";
import {
  headOf,
  isNominal,
  keyword,
  makeType,
  withoutAliases,
  withoutName,
} from "../../model/types/types.js";
import type { Declarations } from "../names/declarations.js";
import type { Modules } from "../names/modules.js";
import type { Heritage } from "./heritage.js";
import type { Parents } from "./parents.js";
import type { TypeLinker } from "./type-linker.js";

/** The look-ups that questions about types need. */
export interface TypeLookups {
  modules: Modules;
  declarations: Declarations;
  types: TypeLinker;
  heritage: Heritage;
  parents: Parents;
}

export function relationsOf(
  linker: TypeLookups,
): Omit<TypeRelations, "membersOf"> {
  const { settler } = linker.types;
  return {
    settle: settler.settle,
    isAssignable: (source, target) =>
      isProven(linker, source, target, 0) ||
      settler.isAssignable(source, target),
    isThenable: (type) => isThenable(linker, type),
  };
}

/** The cases of TypeScript's rule that declarations alone can prove. They spare most projects the checker. */
function isProven(
  linker: TypeLookups,
  given: Type,
  taken: Type,
  depth: number,
): boolean {
  if (given.id === taken.id) return true;
  if (depth > 16) return false;
  const [from, to] = [
    withoutAliases(withoutName(given)),
    withoutAliases(withoutName(taken)),
  ];
  const fits = (a: Type | undefined, b: Type | undefined): boolean =>
    !!a && !!b && isProven(linker, a, b, depth + 1);
  if (from.id === to.id || to.id === "unknown" || to.id === "any") return true;
  if (from.kind === "union")
    return from.args.every((member) => fits(member, taken));
  if (to.kind === "union") return to.args.some((member) => fits(given, member));
  if (to.kind === "intersection")
    return to.args.every((member) => fits(given, member));
  if (from.kind === "intersection")
    return from.args.some((member) => fits(member, taken));
  if (from.kind === "array" && to.kind === "array")
    return (
      (to.isReadonly || !from.isReadonly) && fits(from.args[0], to.args[0])
    );
  if (from.kind === "function" && headOf(from) === headOf(to))
    return from.args.every((part, index) =>
      index < from.parameters.length
        ? fits(to.args[index], part)
        : fits(part, to.args[index]),
    );
  if (to.id === "object")
    return (
      isNominal(from) || ["array", "tuple", "function"].includes(from.kind)
    );
  return (
    wholeOf(from)?.type.id === to.id ||
    (isNominal(from) &&
      linker.heritage
        .withSupertypes(from)
        .some((supertype) =>
          [taken.id, to.id].includes(withoutName(supertype).id),
        ))
  );
}

const thenable = makeType(
  {
    kind: "object",
    members: [{ name: "then", isOptional: false, isReadonly: false }],
  },
  [
    makeType(
      {
        kind: "function",
        parameters: [{ name: "args", isOptional: false, isRest: true }],
      },
      [keyword("never"), keyword("unknown")],
    ),
  ],
);

function isThenable(linker: TypeLookups, type: Type, depth = 0): boolean {
  const { declarations, heritage, types } = linker;
  const end = withoutAliases(withoutName(type));
  const ask = (): boolean => types.settler.isAssignable(end, thenable) === true;
  if (end.kind === "union" || end.kind === "intersection")
    return (
      depth < 16 && end.args.some((part) => isThenable(linker, part, depth + 1))
    );
  if (end.kind === "anonymous" && end.isLiteral) return false;
  if (end.kind === "anonymous" || isComputed(end))
    return types.settler.isAssignable(type, thenable) === true;
  if (end.kind === "object") return hasThen(end) && ask();
  const facts = heritage
    .withSupertypes(end)
    .map(withoutName)
    .flatMap((each) =>
      each.kind === "declared" ? declarations.sitesOf(each.declaration) : [],
    )
    .map((site) => site.facts);
  return facts.some((each) => {
    if (each.kind !== "alias")
      return (
        "then" in each &&
        (each.then === "callable" || (each.then === "unknown" && ask()))
      );
    const body = each.type;
    return (
      (body.kind === "verbatim"
        ? body.texts.some((text) => /\bthen\b/.test(text))
        : body.kind === "object" && hasThen(body)) && ask()
    );
  });
}

function hasThen({ members }: { members: ObjectMember[] }): boolean {
  return members.some(({ name }) => name === "then");
}

export function mayHaveDisposer(
  { declarations, heritage, parents }: TypeLookups,
  own: TypeOfKind<"declared">,
): boolean {
  const ancestors = heritage.ancestorsOf(own.declaration);
  // A mixin, or a base that is only a value, may add what no class declares.
  const hasOtherBase = ancestors.some(
    ({ site }, index) =>
      site.facts.extends !== undefined &&
      (index === ancestors.length - 1 ||
        parents.baseSyntaxOf(site)?.kind !== "reference"),
  );
  return (
    hasOtherBase ||
    heritage
      .withSupertypes(own)
      .map(withoutName)
      .flatMap((each) =>
        each.kind === "declared" ? declarations.sitesOf(each.declaration) : [],
      )
      .some(({ facts }) => "mayHaveDisposer" in facts && facts.mayHaveDisposer)
  );
}
