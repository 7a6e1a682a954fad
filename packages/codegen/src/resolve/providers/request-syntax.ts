// Reads what a parameter's or property's type asks for. `requests.ts` then finds the providers.
import { nonsense } from "../../diagnostics/messages/requests.js";
import type { Problem, Span } from "../../diagnostics/problem.js";
import { asKey, withoutNull } from "../../model/types/keys.js";
import { isComputed } from "../../model/types/reductions.js";
import { describeType } from "../../model/types/type-text.js";
import type { GenericCall, Type, TypeOfKind } from "../../model/types/type.js";
import {
  argumentOfGlobal,
  expandAlias,
  isAlias,
  isRuntime,
  keyword,
  nameAndTypeOf,
  substitute,
  withName,
  withoutAliases,
  withoutUndefined,
} from "../../model/types/types.js";
import { formsOf } from "./unify.js";

export type Request =
  | { kind: "key"; key: Type }
  | { kind: "container"; name: string }
  | { kind: "optional"; inner: Request }
  | {
      kind: "all" | "weak" | "promise" | "lazy" | "isolated";
      inner: Request;
      written: Type;
    }
  | {
      kind: "provider";
      inner: Request;
      /** A generic factory has `any` for its type parameters here. */
      written: TypeOfKind<"function">;
      generic?: GenericCall & { key: Type };
    }
  /** An alias that nothing provides, read as what it stands for. */
  | { kind: "alias"; inner: Request; key: Type };

const runtimeWrappers = new Map<string, "all" | "lazy" | "isolated">([
  ["All", "all"],
  ["ByName", "all"],
  ["Lazy", "lazy"],
  ["Isolated", "isolated"],
]);

/** Unwraps a type until it is something that is provided, or is no wrapper. A name moves inward to the key. */
export function readRequest(
  type: Type,
  isProvided: (key: Type, isItem: boolean) => boolean,
  settle: (type: Type) => Type,
): Request {
  const aliases = new Set<string>();
  let isItem = false;
  const read = (given: Type, name: Type | undefined): Request => {
    const current = name ? given : asKey(given);
    const named = nameAndTypeOf(current);
    if (named && (!name || name.id === named.name.id))
      return read(named.type, withoutAliases(named.name));
    const present = withoutUndefined(current);
    if (present !== current)
      return { kind: "optional", inner: read(present, name) };

    const key = withName(current, name);
    if (isProvided(key, isItem)) return { kind: "key", key };
    const nonNull = withoutNull(current);
    if (nonNull !== current) return read(nonNull, name);
    if (current.kind === "container" && !name)
      return { kind: "container", name: current.name };

    const generic = genericCallOf(current);
    const untyped = generic && read(settle(withAny(generic)), name);
    if (untyped?.kind === "provider" && generic)
      return { ...untyped, generic: { ...generic, key } };

    const last = current.args.at(-1);
    if (last && current.kind === "function")
      return { kind: "provider", inner: read(last, name), written: current };
    if (last && current.kind === "runtime" && current.name === "Inject")
      return read(last, name);
    const kind =
      current.kind === "runtime"
        ? runtimeWrappers.get(current.name)
        : argumentOfGlobal(current, "WeakRef")
          ? "weak"
          : argumentOfGlobal(current, "Promise") && "promise";
    isItem ||= kind === "all";
    if (last && kind)
      return { kind, inner: read(last, name), written: current };

    const target =
      aliases.has(key.id) || aliases.size > 32
        ? undefined
        : standsFor(
            current,
            (each) => isProvided(withName(each, name), isItem),
            settle,
          );
    aliases.add(key.id);
    const inner = target && read(target, name);
    return inner && (inner.kind !== "key" || isProvided(inner.key, isItem))
      ? { kind: "alias", inner, key }
      : { kind: "key", key };
  };
  return read(type, undefined);
}

function genericCallOf(type: Type): GenericCall | undefined {
  return formsOf(type)
    .map((form) => (form.kind === "verbatim" ? form.generic : undefined))
    .find(Boolean);
}

function withAny({ bounds, signature }: GenericCall): Type {
  return substitute(
    signature,
    new Map([...bounds.keys()].map((name) => [name, keyword("any")])),
  );
}

/** What an alias comes to. It is never read as another alias, so one on the way that is provided ends the search. */
function standsFor(
  alias: Type,
  isProvided: (key: Type) => boolean,
  settle: (type: Type) => Type,
): Type | undefined {
  const end = withoutAliases(alias);
  if (end === alias || (isAlias(end) && !isComputed(end))) return undefined;
  for (
    let step = expandAlias(alias);
    step && step.id !== end.id;
    step = expandAlias(step)
  )
    if (isProvided(settle(step))) return undefined;
  return settle(end);
}

/** The key or container at the heart of a request. */
export function coreOf(
  request: Request,
): Request & { kind: "key" | "container" } {
  return "inner" in request ? coreOf(request.inner) : request;
}

/** The key of a request that has no wrapper. */
export function plainKeyOf(request: Request): Type | undefined {
  if (request.kind === "alias") return plainKeyOf(request.inner);
  return request.kind === "key" ? request.key : undefined;
}

export function isCollection(request: Request): boolean {
  return (
    request.kind === "all" ||
    ("inner" in request && isCollection(request.inner))
  );
}

/** Whether what it asks for is built only when its holder says so. */
export function isPutOff(request: Request): boolean {
  return (
    isDeferred(request.kind) || ("inner" in request && isPutOff(request.inner))
  );
}

export function isConsumerName(type: Type): boolean {
  return isRuntime(withoutAliases(withoutUndefined(type)), "ConsumerName");
}

function isDeferred(
  kind: Request["kind"] | undefined,
): kind is "provider" | "lazy" | "isolated" {
  return kind === "provider" || kind === "lazy" || kind === "isolated";
}

const unwrappable = new Map<string, Parameters<typeof nonsense>[1]>([
  ["Assisted", "assisted"],
  ["ConsumerName", "consumer name"],
  ["Members", "members"],
  ["Relative", "relative"],
]);

/** Why a combination of wrappers has no meaning. */
export function whyNonsense(
  request: Request,
  type: Type,
  span: Span,
): Problem | undefined {
  const kinds: Request["kind"][] = [];
  for (let step = request; "inner" in step; step = step.inner)
    if (step.kind !== "alias") kinds.push(step.kind);
  const core = coreOf(request);
  const fault = (reason: Parameters<typeof nonsense>[1]): Problem =>
    nonsense(describeType(type), reason, span);

  const inner =
    core.kind === "key"
      ? (nameAndTypeOf(core.key)?.type ?? core.key)
      : undefined;
  if (inner && nameAndTypeOf(inner)) return fault("two names");
  if (inner?.kind === "runtime")
    return fault(unwrappable.get(inner.name) ?? "marker");
  const name = core.kind === "key" ? nameAndTypeOf(core.key)?.name : undefined;
  if (name && name.kind !== "string") return fault("name not literal");
  if (
    inner?.kind === "container" ||
    (core.kind === "container" && kinds.includes("all"))
  )
    return fault("container");

  for (const [index, kind] of kinds.entries()) {
    const [before, below] = [kinds[index - 1], kinds.slice(index + 1)];
    if (kind === "promise" && !isDeferred(before)) return fault("bare promise");
    if (kind === "all" && below.includes("all")) return fault("nested all");
    if (kind === "all" && below.includes("optional"))
      return fault("optional item");
    if (kind === "weak" && below.some((each) => each !== "optional"))
      return fault("weak wrapper");
    if (kind === "weak" && below.length > 0) return fault("weak optional");
    if (
      isDeferred(kind) &&
      below.some(
        (each) =>
          isDeferred(each) && (kind !== "provider" || each === "provider"),
      )
    )
      return fault("deferred twice");
  }
  return undefined;
}
