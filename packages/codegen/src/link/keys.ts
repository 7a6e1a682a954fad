import { limits } from "../limits.js";
import { findType, type Type } from "./types.js";

export type NoKeyReason =
  "nothing" | "untyped" | "primitive" | "unnamed" | "reserved";

export function isTooLarge(type: Type): boolean {
  let level = [type];
  for (let depth = 0, parts = 0; level.length > 0; depth++) {
    parts += level.length;
    if (depth > limits.keyDepth || parts > limits.keyParts) return true;
    level = level.flatMap(({ args }) => args);
  }
  return false;
}

/** Why nothing can provide a type, or `undefined` if it is a key. */
export function whyNotAKey(type: Type): NoKeyReason | undefined {
  if (findType(type, ({ kind }) => kind === "anonymous")) return "unnamed";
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
