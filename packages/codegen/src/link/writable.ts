import { annotations } from "./runtime-names.js";
import { findType, type Type, type TypeOfKind } from "./types.js";

type IsNameable = (type: TypeOfKind<"declared">) => boolean;

/**
 * The type as another file can write it: each part that cannot be imported is replaced by the way that the user wrote it.
 * `isNameable` says which declarations that file can import.
 */
export function writableForm(
  type: Type,
  isNameable: IsNameable = ({ spelling }) => spelling !== undefined,
): Type | undefined {
  const {
    written,
    keepsWording,
    args: [inner],
  } = type;
  const asWritten = (): Type | undefined =>
    written && writableForm(written, isNameable);
  const asItIs = (): Type | undefined =>
    type.kind === "runtime" && inner && annotations.has(type.name)
      ? writableForm(inner, isNameable)
      : withWritableParts(type, isNameable);
  return keepsWording && written && isExact(written)
    ? (asWritten() ?? asItIs())
    : (asItIs() ?? asWritten());
}

/** A conditional or mapped type treats a type parameter otherwise than a type that is written in its place. */
function isExact(written: Type): boolean {
  return !findType(
    written,
    (part) => part.kind === "verbatim" && part.holes.some(Boolean),
  );
}

function withWritableParts(
  type: Type,
  isNameable: IsNameable,
): Type | undefined {
  const hasName =
    type.kind === "declared"
      ? isNameable(type)
      : type.kind === "verbatim"
        ? type.isPortable
        : !["anonymous", "unresolved", "parameter"].includes(type.kind);
  if (!hasName) return undefined;
  const args = (
    type.kind === "declared" ? type.args.slice(0, type.writtenArgs) : type.args
  ).map((each) => writableForm(each, isNameable));
  return args.every((argument) => argument !== undefined)
    ? { ...type, args, written: undefined, keepsWording: undefined }
    : undefined;
}
