// What the linker hands on: everything that the project provides, as plain data.
import type { Problem, Span } from "../diagnostics/problem.js";
import type { Lifetime } from "./runtime-names.js";
import type { Type, TypeOfKind } from "./types.js";

export interface Catalog {
  /** In order of file path, then position. */
  bindings: Binding[];
  /** Faults that belong to no binding. */
  problems: Problem[];
  /** The name under which the project imports the runtime. */
  runtimeSpecifier: string;
  /** The classes that are not services. Worked out on demand, to explain a missing binding. */
  unmarkedClasses(): UnmarkedClass[];
  isScanned(file: string): boolean;
}

/** One way to get an instance: a marked class, or a method of a binding module. */
export interface Binding {
  /** `SqlUsers`, `StorageBindings.users` */
  label: string;
  span: Span;
  lifetime: Lifetime;
  /** The class to construct, or the module that has the method. */
  owner: TypeOfKind<"declared">;
  method?: BindingMethod;
  /** What it gives: the class, or the method's result. */
  type: Type;
  /** What a class declares that it implements or extends, however indirectly. */
  supertypes: Type[];
  typeParameters: string[];
  parameters: Parameter[];
  pin?: { name: string; span: Span };
  /** A base class whose file loads the generated module. */
  importCycle?: Problem;
  /** A binding with problems still provides its type, so that its consumers report nothing more. */
  problems: Problem[];
}

export interface BindingMethod {
  name: string;
  /** The module's instance, unless the method is static. */
  instance?: Binding;
  /** Declared as `T | undefined`: only optional consumers can use it. */
  mayBeUndefined: boolean;
}

export interface Parameter {
  name: string;
  span: Span;
  /** Without the wrappers that the flags here stand for. */
  type: Type;
  isAssisted: boolean;
  /** May be left out of a call. */
  isOptional: boolean;
  isRest: boolean;
}

export interface UnmarkedClass {
  type: TypeOfKind<"declared">;
  supertypes: Type[];
}
