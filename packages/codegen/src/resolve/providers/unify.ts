import { isComputed } from "../../model/types/reductions.js";
import type { Type, TypeOfKind } from "../../model/types/type.js";
import {
  argumentOfGlobal,
  expandAlias,
  headOf,
  inOrder,
  isOpen,
  makeType,
  substitute,
  substitutionFor,
  withoutAliases,
} from "../../model/types/types.js";

/**
 * Finds what the type parameters in `pattern` would have to be for it to be `type`, and adds them to `found`.
 * It is a guess where the pattern computes something: only filling them in and settling shows whether they do.
 */
export function unify(
  pattern: Type,
  type: Type,
  found: Map<string, Type>,
): void {
  if (pattern.kind === "parameter") {
    if (!found.has(pattern.name)) found.set(pattern.name, type);
    return;
  }
  if (!isOpen(pattern)) return;
  if (pattern.kind === "union" || pattern.kind === "intersection")
    return unifyMembers(pattern, type, found);
  const alike = formsOf(type).find((form) => headOf(form) === headOf(pattern));
  const target = alike ? undefined : expandAlias(pattern);
  if (target?.kind === "parameter") unify(target, type, found);
  const others = alike ? inOrder(alike, alike.args) : [];
  inOrder(pattern, pattern.args).forEach((part, index) => {
    const other = others[index];
    if (other) unify(part, other, found);
  });
}

/** The type, then the computed types that it was written as. */
export function formsOf(type: Type): Type[] {
  const next =
    type.keepsWording && type.written ? type.written : resultNamedBy(type);
  return next ? [type, ...formsOf(next)] : [type];
}

/** What `type Repo<T> = ReturnType<typeof createRepo<T>>` stands for. */
function resultNamedBy(type: Type): Type | undefined {
  if (type.kind !== "declared" || type.args.length === 0) return undefined;
  const { standsFor, typeParameters, isOwn } = type.declaration;
  return isOwn &&
    standsFor &&
    argumentOfGlobal(
      argumentOfGlobal(standsFor, "Awaited") ?? standsFor,
      "ReturnType",
    )
    ? substitute(standsFor, substitutionFor(typeParameters, type.args))
    : undefined;
}

/** Members have no order: those that are known cancel out, those of one shape pair up, and a bare parameter takes the rest. */
function unifyMembers(
  pattern: TypeOfKind<"union" | "intersection">,
  type: Type,
  found: Map<string, Type>,
): void {
  let rest = (type.kind === pattern.kind ? type.args : [type]).filter(
    ({ id }) => !pattern.args.some((part) => part.id === id),
  );
  const open = pattern.args.filter(isOpen);
  for (const part of open.filter(({ kind }) => kind !== "parameter")) {
    const other = rest.find((each) =>
      formsOf(each).some((form) => headOf(form) === headOf(part)),
    );
    if (other) unify(part, other, found);
    rest = rest.filter((each) => each !== other);
  }
  open
    .filter(({ kind }) => kind === "parameter")
    .forEach((part, index, bare) => {
      const taken = rest.slice(
        index,
        index === bare.length - 1 ? undefined : index + 1,
      );
      if (taken.length > 0)
        unify(part, makeType({ kind: pattern.kind }, taken), found);
    });
}

/** Whether `type` is `pattern`, where each `any` among the pattern's type arguments stands for every type. */
export function fitsWildcard(pattern: Type, type: Type): boolean {
  if (pattern.id === type.id) return true;
  if (
    headOf(pattern) !== headOf(type) ||
    pattern.args.length !== type.args.length
  )
    return false;
  if (pattern.kind === "union" || pattern.kind === "intersection")
    return (
      pattern.args.every((part) =>
        type.args.some((other) => fitsWildcard(part, other)),
      ) &&
      type.args.every((other) =>
        pattern.args.some((part) => fitsWildcard(part, other)),
      )
    );
  const others = inOrder(type, type.args);
  return inOrder(pattern, pattern.args).every((part, index) => {
    const other = others[index];
    return (
      other !== undefined && (standsForAny(part) || fitsWildcard(part, other))
    );
  });
}

export function hasWildcard(type: Type): boolean {
  return type.args.some((part) => standsForAny(part) || hasWildcard(part));
}

/** So does a default that is computed from `any`, such as `keyof T`. */
function standsForAny(type: Type): boolean {
  return (
    withoutAliases(type).id === "any" ||
    formsOf(type).some(
      (form) =>
        isComputed(form) &&
        form.args.some(({ id }) => id === "any") &&
        !form.at,
    )
  );
}
