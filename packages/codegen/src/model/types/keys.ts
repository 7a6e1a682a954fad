import type { NoKeyReason } from "../../diagnostics/messages/link.js";
import { limits } from "../../support/limits.js";
import { mayBeAnything } from "./reductions.js";
import { describeType } from "./type-text.js";
import type { Type } from "./type.js";
import {
  findType,
  isOpen,
  makeType,
  nameAndTypeOf,
  withName,
  withoutUndefined,
} from "./types.js";

export function isTooLarge(type: Type): boolean {
  let level = type.args;
  for (let depth = 1, parts = 1; level.length > 0; depth++) {
    parts += level.length;
    if (depth > limits.keyDepth || parts > limits.keyParts) return true;
    level = level.flatMap(({ args }) => args);
  }
  return false;
}

/** Why nothing can provide a type, or `undefined` if it is a key. */
export function whyNotAKey(type: Type): NoKeyReason | undefined {
  if (
    findType(
      type,
      (part) =>
        part.kind === "anonymous" && !part.isKnown && !mayBeAnything(type),
    )
  )
    return "unnamed";
  const named = nameAndTypeOf(type);
  if (named) {
    if (named.name.kind !== "string" && named.name.kind !== "parameter")
      return "badly named";
    // A name makes a key of any type.
    const reason = whyNotAKey(named.type);
    return named.type.kind !== "parameter" &&
      (reason === "primitive" || reason === "unnamed")
      ? undefined
      : nameAndTypeOf(named.type)
        ? "badly named"
        : reason;
  }
  switch (type.kind) {
    case "declared":
    case "array":
    case "anonymous":
      return undefined;
    case "operator":
    case "verbatim":
      return mayBeAnything(type) ? undefined : "unnamed";
    case "union": {
      const present = withoutNull(type);
      return present === type ? "unnamed" : whyNotAKey(present);
    }
    case "keyword":
      if (["void", "undefined", "never"].includes(type.text)) return "nothing";
      return ["any", "unknown", "object"].includes(type.text)
        ? "untyped"
        : "primitive";
    case "string":
      return "primitive";
    case "runtime":
    case "container":
      return "reserved";
    default:
      return "unnamed";
  }
}

/** `T` for `T | null`; the same object for a type without `null`. */
export function withoutNull(type: Type): Type {
  return type.kind === "union" && type.args.some(({ id }) => id === "null")
    ? makeType(
        type,
        type.args.filter(({ id }) => id !== "null"),
      )
    : type;
}

/**
 * The key for a type that is provided or asked for without a name. An object type that is written in place is no key,
 * but one that is inferred or computed is: by where it is declared, so that `Config["db"]` is not `Config["cache"]`.
 */
export function asKey(type: Type): Type {
  if (type.kind === "declared") return type;
  // What an untyped library gives can be told apart only by how it is written.
  if (type.id === "any" && type.keepsWording && type.written)
    return type.written;
  const present = withoutNull(withoutUndefined(type));
  const named = present === type ? undefined : nameAndTypeOf(present);
  if (named && withoutNull(type) !== type)
    return withName(
      makeType(
        { kind: "union" },
        type.args.map((part) => (part === present ? named.type : part)),
      ),
      named.name,
    );
  const parts =
    present.kind === "union" || present.kind === "intersection"
      ? present.args
      : [present];
  const isFound =
    parts.some(
      ({ origin, kind }) => origin !== undefined || kind === "anonymous",
    ) ||
    (parts.length > 1 &&
      type.keepsWording &&
      type.written &&
      mayBeAnything(type.written));
  if (
    !isFound ||
    (present.kind === "anonymous" && !present.origin) ||
    isOpen(type) ||
    findType(type, (part) => part.kind === "anonymous" && !part.isKnown)
  )
    return type;
  const identity = [
    present.id,
    ...parts.map(({ origin }) => origin ?? "").sort(),
  ].join(" ");
  const key = {
    ...makeType({
      kind: "anonymous",
      text: describeType(present),
      identity,
      isKnown: true,
    }),
    written: present,
    keepsWording: true,
    address: type.address,
    maker: type.maker,
  };
  return present === type
    ? key
    : {
        ...makeType({ kind: "union" }, [
          key,
          ...type.args.filter(({ id }) => id === "null" || id === "undefined"),
        ]),
        written: type.written,
        keepsWording: type.keepsWording,
      };
}
