// What the linker hands on: everything that the project provides, as plain data.
import type { ServerImport } from "../diagnostics/messages/targets.js";
import type { Problem, Span } from "../diagnostics/problem.js";
import type { Lifetime } from "../support/runtime-names.js";
import type { Declaration, Type, TypeOfKind } from "./types/type.js";

export interface Catalog {
  /** In order of file path, then position. */
  bindings: Binding[];
  twins: Twin[];
  scopes: Scope[];
  inputs: Inputs;
  /** Unmarked classes with injected properties, for `injectInto`. */
  targets: Target[];
  /** Under the `implicit` setting: the binding of an unmarked class of the project. */
  implicitBinding: (declaration: Declaration) => Binding | undefined;
  /** The same, for those with one of these class or accessor names. */
  implicitBindingsNamed: (names: string[]) => Binding[];
  types: TypeRelations;
  /** The base classes that would be extended before they exist, if the generated module imports these files. */
  importCycles: (files: () => string[]) => Problem[];
  /** The ways by which loading these classes loads what only a server may. */
  serverCodeBehind: (
    classes: ClassImport[],
    excludes?: (file: string) => boolean,
  ) => ServerCode[];
  /** Faults that belong to no binding. */
  problems: Problem[];
  /** The name under which the project imports the runtime. */
  runtimeSpecifier: string;
  /** The classes that are not services. Worked out on demand, to explain a missing binding. */
  unmarkedClasses(): UnmarkedClass[];
  /** Whether it is an interface without parents, so that to implement it says nothing else of a class. */
  extendsNothing(declaration: Declaration): boolean;
  origins: FileOrigins;
}

/** The file that declares a class, and the specifier by which the output imports it, unless that is a path. */
export interface ClassImport {
  file: string;
  specifier?: string;
}

export interface ServerCode extends ServerImport {
  /** The file of the class that is loaded. */
  start: string;
}

/** Whose a file is. */
export interface FileOrigins {
  isScanned(file: string): boolean;
  /** A path for accessor names, the same wherever and however a package is installed. */
  placeOf: (file: string) => string;
  /** The name of the file's package, if that publishes services but does not join the graph. */
  unlistedLibraryOf(file: string): string | undefined;
  /** The installed package that a file is part of, and its folder as messages show it. */
  copyOf(
    file: string,
  ): { name: string; version?: string; place: string } | undefined;
}

/** One platform's class of a service that each platform has its own of. Its accessor leads to whatever provides `type`. */
export interface Twin {
  binding: Binding;
  type: Type;
  /** The service itself has its name, so its own accessor has a prefix. */
  isNamesake: boolean;
}

/** What later stages need to know of types that only come about when type parameters are filled in. Each may ask the checker. */
export interface TypeRelations {
  /** The form that keys have. */
  settle: (type: Type) => Type;
  /** As TypeScript has it. `undefined` if it cannot be asked, as for a type that is local to a function. */
  isAssignable: (source: Type, target: Type) => boolean | undefined;
  /** Whether `await` would take an instance for a promise. */
  isThenable: (type: Type) => boolean;
  /** The members of a parameter's type, each as a parameter. `undefined` if it is no object type. */
  membersOf: (parameter: Parameter) => Parameter[] | undefined;
}

/** An interface that extends `Scope`. */
export interface Scope {
  label: string;
  span: Span;
  type: TypeOfKind<"declared">;
  /** Absent for a scope that opens in the root container. */
  parent?: Scope;
  /** The name of its generated class. */
  container: string;
  /** Its members, and the whole object that holds them. */
  values: Binding[];
  /** `{}` would not do. */
  needsValues: boolean;
  problems: Problem[];
}

/** What the exported interfaces that extend `Inputs` add up to. */
export interface Inputs {
  types: TypeOfKind<"declared">[];
  /** Each member once, and the whole object under each of the types. */
  values: Binding[];
  /** By the id of each type: the names of its members that have no `?`. */
  required: Map<string, string[]>;
}

/** One way to get an instance: a marked class, a method of a binding module, or a value that a container is given. */
export interface Binding {
  /** `SqlUsers`, `StorageBindings.users` */
  label: string;
  span: Span;
  lifetime: Lifetime;
  /** Where a `scoped` binding lives. */
  scope?: Scope;
  /** The environments in which it exists. Absent for all. */
  envs?: string[];
  /** The class to construct, the module that has the method, or the interface of the scope or the inputs. */
  owner: TypeOfKind<"declared">;
  method?: BindingMethod;
  /** For an input or a scope's value: which member it is. Without one, it is the whole object. If it has a parameter, that is its default. */
  supplied?: { member?: string };
  /** Declared as `T | undefined`: only optional consumers can use it. */
  mayBeUndefined?: boolean;
  /** What it gives: the class, or the method's result. */
  type: Type;
  /** What a class declares that it implements or extends, however indirectly. */
  supertypes: Type[];
  typeParameters: string[];
  /** One for each type parameter. */
  typeBounds: TypeBounds[];
  parameters: Parameter[];
  /** Which of the public constructor signatures has the parameters, if that is not the last. */
  overload?: { index: number; count: number };
  /** Where overloads differ and none needs an argument: their parameters, of which nothing may be provided. */
  skipped?: Parameter[];
  properties: Property[];
  isInitializable: boolean;
  /** For a class: `false` only if its declarations and those of all above it show that it has none. */
  mayHaveDisposer?: boolean;
  /** The method, or the class's `initialize`, returns a promise. */
  isAwaited?: boolean;
  isStartable?: boolean;
  isOnDemand?: boolean;
  /** The `T` of a class's `Wraps<T>`. */
  wraps?: Type;
  /** That `T` is `Startable`, so the class starts in place of what it wraps. */
  wrapsStartable?: boolean;
  isFallback?: boolean;
  /** From `After` and `Before`. */
  order?: OrderRule[];
  /** Unmarked, and built because of the `implicit` setting. */
  isImplicit?: boolean;
  pin?: { name: string; span: Span };

  /** A binding with problems still provides its type, so that its consumers report nothing more. */
  problems: Problem[];
}

export interface OrderRule {
  side: "After" | "Before";
  other: Declaration;
  span: Span;
}

/** Of one type parameter. Neither is settled. */
export interface TypeBounds {
  constraint?: Type;
  fallback?: Type;
}

export interface BindingMethod {
  name: string;
  /** The module's instance, unless the method is static. */
  instance?: Binding;
  /** A property that holds a function. */
  isFunction?: boolean;
  /** The ids of that property and of the names that lead from it to the function. */
  aliases?: string[];
  /** Such a function may be a mere helper, so it is left out where it would do harm. */
  isTentative?: boolean;
  /** Its module shows that it is meant as a binding, so it may also wrap, displace, start or be collected. */
  isDeliberate?: boolean;
  /** For a function with overloads: a binding for each. They share its `span`. */
  overloads?: Binding[];
  /** The index of the parameter that it always returns; or that it always makes a new value; or neither. */
  returns: number | "new" | "unknown";
  /** The index of the parameter of which it always returns a property. */
  partOf?: number;
  /** For a result without a name: the ids of the functions that it may be the result of, and whether there can be no others. */
  sources?: { functions: string[]; isComplete: boolean };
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
  /** Only the checker knows its type, which may so have lost a name. */
  isInferred?: boolean;
  /** Its members may be injected in its place: always for `Members<T>`, and for a pattern unless its type is provided. */
  spreads?: "always" | "unless provided";
  /** For such a member: the parameter that has it, and its name there. */
  within?: { parameter: Parameter; key: string };
}

export interface Property {
  name: string;
  span: Span;
  type: Type;
  /** Has a `?` or a value of its own. */
  isOptional: boolean;
  isRelative: boolean;
  /** Public and not readonly, so that TypeScript allows an assignment. */
  isAssignable: boolean;
}

/** A class whose instances somebody else builds. Its binding has no parameters and provides nothing. */
export interface Target {
  binding: Binding;
  /** It may exist only for its subclasses' sake. */
  isExtended: boolean;
}

export interface UnmarkedClass {
  /** What it would be as a singleton. Worked out on demand. */
  binding: () => Binding;
  type: TypeOfKind<"declared">;
  supertypes: Type[];
}

/** The scope and those around it, innermost first. Empty for the root container. */
export function ancestryOf(scope: Scope | undefined): Scope[] {
  return scope ? [scope, ...ancestryOf(scope.parent)] : [];
}

/** Whether what lives in `outer` can be reached from `inner`. */
export function encloses(
  outer: Scope | undefined,
  inner: Scope | undefined,
): boolean {
  return outer === undefined || ancestryOf(inner).includes(outer);
}

/** A marker that names no environment is a fault, which must be reported whatever the environment. */
export function existsIn(env: string | undefined, { envs }: Binding): boolean {
  return !envs?.length || (env !== undefined && envs.includes(env));
}

/** The values that containers are given from outside. */
export function suppliedIn({ inputs, scopes }: Catalog): Binding[] {
  return [...inputs.values, ...scopes.flatMap(({ values }) => values)];
}

export function isInput({ supplied, scope }: Binding): boolean {
  return supplied !== undefined && scope === undefined;
}
