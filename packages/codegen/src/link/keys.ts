import { limits } from "../limits.js";
import { findType, nameAndTypeOf, type Type } from "./types.js";

export type NoKeyReason =
  "nothing" | "untyped" | "primitive" | "unnamed" | "reserved" | "badly named";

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
  if (findType(type, ({ kind }) => kind === "anonymous")) return "unnamed";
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
      return undefined;
    case "verbatim":
      return type.isComputed ? undefined : "unnamed";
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
