import { annotations } from "./runtime-names.js";
import type { Type } from "./types.js";

/** The type as another file can write it: each part that cannot be imported is replaced by the way that the user wrote it. */
export function writableForm(type: Type): Type | undefined {
  const [inner] = type.args;
  const isAnnotation =
    type.kind === "runtime" && inner && annotations.has(type.name);
  return (
    (isAnnotation ? writableForm(inner) : withWritableParts(type)) ??
    (type.written && writableForm(type.written))
  );
}

function withWritableParts(type: Type): Type | undefined {
  const isNameable =
    type.kind === "declared"
      ? type.spelling !== undefined
      : !["anonymous", "unresolved", "parameter"].includes(type.kind);
  const args = (
    type.kind === "declared" ? type.args.slice(0, type.writtenArgs) : type.args
  ).map(writableForm);
  return isNameable && args.every((argument) => argument !== undefined)
    ? { ...type, args }
    : undefined;
}
