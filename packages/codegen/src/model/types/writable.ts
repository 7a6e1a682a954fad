import { annotations } from "../../support/runtime-names.js";
import type { Type, TypeOfKind } from "./type.js";
import { findType } from "./types.js";

/** What the file can do in which a type is to be written. */
export interface Writer {
  /** Whether it can import the declaration. By default, whether the output can. */
  isNameable?: (type: TypeOfKind<"declared">) => boolean;
  /** It has no better way to refer to a type, so one through the type's address will do. */
  usesAddresses?: boolean;
}

/** The type as another file can write it: each part that cannot be imported is replaced by the way that the user wrote it. */
export function writableForm(
  type: Type,
  writer: Writer = {},
): Type | undefined {
  const {
    written,
    keepsWording,
    address,
    args: [inner],
  } = type;
  const asWritten = (): Type | undefined =>
    written && writableForm(written, writer);
  const asItIs = (): Type | undefined =>
    type.kind === "runtime" && inner && annotations.has(type.name)
      ? writableForm(inner, writer)
      : withWritableParts(type, writer);
  return (
    (keepsWording && written && isExact(written)
      ? (asWritten() ?? asItIs())
      : (asItIs() ?? asWritten())) ??
    (writer.usesAddresses && address
      ? writableForm(address, writer)
      : undefined)
  );
}

/** A type argument must be written, whereas an accessor's type can be taken from the constructor or method. */
export function writableArgument(type: Type): Type | undefined {
  return writableForm(type) ?? writableForm(type, { usesAddresses: true });
}

/** A conditional or mapped type treats a type parameter otherwise than a type that is written in its place. */
function isExact(written: Type): boolean {
  return !findType(
    written,
    (part) => part.kind === "verbatim" && part.holes.some(Boolean),
  );
}

function withWritableParts(type: Type, writer: Writer): Type | undefined {
  const hasName =
    type.kind === "declared"
      ? (writer.isNameable?.(type) ?? type.spelling !== undefined)
      : type.kind === "verbatim"
        ? type.isPortable
        : !["anonymous", "unresolved", "parameter"].includes(type.kind);
  if (!hasName) return undefined;
  const args = (
    type.kind === "declared" ? type.args.slice(0, type.writtenArgs) : type.args
  ).map((each) => writableForm(each, writer));
  return args.every((argument) => argument !== undefined)
    ? { ...type, args, written: undefined, keepsWording: undefined }
    : undefined;
}
