// The graph: plain data that the checks read and the emitter writes out.
import type { Problem, Span } from "../diagnostics/problem.js";
import { none } from "../support/collections.js";
import type {
  Binding,
  Catalog,
  Parameter,
  Property,
  Scope,
} from "./catalog.js";
import type { Output } from "./output.js";
import type { Type } from "./types/type.js";

export interface Graph {
  catalog: Catalog;
  output: Output;
  /** Parents first, each with the accessor that opens it. */
  scopes: { scope: Scope; accessor: string }[];
  services: Service[];
  /** Each service after those that it needs. On a cycle, the deferred edges and then the properties give way. */
  ordered: Service[];
  /** The unmarked classes that `injectInto` fills. They have edges, but are not built and have no accessor. */
  targets: Service[];
  aliases: Alias[];
  /** What `start()` starts, in order. */
  starters: Service[];
  /** The names of the inputs that are declared as required, but that nothing in use needs here. */
  spareInputs: ReadonlySet<string>;
  ignored: Ignored[];
  /** Faults that belong to no one service. */
  problems: Problem[];
}

/** A binding that is left out of the graph: a function that may be a mere helper, or a `Fallback` that has yielded. */
export type Ignored = { binding: Binding } & (
  | { reason: "faulty"; problem: Problem }
  | { reason: "lacks"; key: Type; span: Span }
  | { reason: "competes" | "wraps"; other: Binding }
  | { reason: "overloads" | "name" | "intrudes" }
);

/** A binding, with a choice of its type arguments. */
export interface Provider {
  binding: Binding;
  typeArguments: Type[];
  /** The binding's type, with those arguments. */
  type: Type;
  /** Its type arguments are the defaults, which need not be written. */
  hasDefaults?: boolean;
  /** For a generic binding: its other types, with those arguments. They are settled when first needed. */
  filled?: () => Pick<
    Binding,
    "parameters" | "properties" | "supertypes" | "wraps"
  >;
}

/** A node: something that the container can build. */
export interface Service extends Provider {
  label: string;
  span: Span;
  /** The container's method for it. One that begins with `$` is not public. */
  accessor: string;
  /** One for each parameter of the constructor or method, or for each member in its place. */
  arguments: Argument[];
  properties: PropertyInjection[];
  /** The binding module's instance, for a method that is not static. */
  receiver?: InstanceInjection;
  edges: Edge[];
  /** What it asks for and cannot have. */
  failures: Failure[];
  /** Other providers of its key, which make it a duplicate. */
  rivals: Service[];
  /** Something asks for it as the one provider of its key, though it has rivals. */
  isAskedAlone?: boolean;
  /** What a method keeps from its key, which is worth a warning. */
  overshadowed?: Overshadowed[];
  /** Its requests that have one provider only because another spells the key otherwise. */
  ties?: { key: Type; span: Span; chosen: Binding; other: Binding }[];
  /** The environment has put it out of use, or it is a `Fallback` that has yielded. */
  isDisplaced?: boolean;
  /** For an environment's class: where the service stands whose place it takes. */
  place?: Span;
  /** Its requests for an `All`. */
  collections?: Collection[];
  /** Its requests for a scope's generated class. */
  containers: { scope: Scope; span: Span }[];

  /** The scopes that it needs, itself or through `Injectable`s. */
  scopeNeeds: ScopeNeed[];
  /** Whose class has its accessor. Absent for the root container. */
  scope?: Scope;
  isAsync?: boolean;
  /** `start()` builds and starts it. */
  starts?: boolean;
  /** A class that may never be meant for `injectInto`, which leaves it out if it cannot fill it. */
  isOptionalTarget?: boolean;

  /** The members of the circle of properties that it is part of. All of them share this array. */
  circle?: Service[];
  /** It is on a cycle with a deferred edge, which could be entered too early. */
  isGuarded?: boolean;
  /** A `Lazy`, an `Isolated` or `start` may dispose what it gives. */
  isDisposedByHolder?: boolean;
  /** It depends on an input or holds the container, and so could come by an input. */
  reachesInputs?: boolean;
  /** Set if it takes part in a search for relatives. */
  tree?: TreeRole;
  /** It is built as an attempt: it is async, or there may be something to dispose if it or its holder fails. */
  hasAttempt?: boolean;
  /** An `Injectable` for which there may be something to dispose if its holder fails. */
  isTaken?: boolean;
  /** Its own instance may have to be disposed if it or its holder fails. */
  isResource?: boolean;
}

export interface Overshadowed {
  /** A class for exactly the key, a generic wrapper, or a method that spells the key otherwise. */
  kind: "class" | "wrapper" | "spelling";
  provider: Provider;
}

export interface Collection {
  isByName?: boolean;
  /** The type of its items, or each type of their union. */
  members: Type[];
  size: number;
  span: Span;
  leftOut: LeftOut[];
}

/** An instantiation that the graph builds and that fits a collection, but cannot be in it. */
export interface LeftOut {
  provider: Provider;
  reason: "cycle" | "captive" | "async" | "unfit";
}

export interface ScopeNeed {
  scope: Scope;
  span: Span;
  /** The dependency that leads there. Absent for a request of the scope itself. */
  via?: Service;
}

export interface TreeRole {
  /** The keys under which it can be found. */
  offers: Type[];
  /** It, or an `Injectable` below it, has relatives. */
  holdsRelatives: boolean;
}

export interface Argument {
  parameter: Parameter;
  /** Absent for an assisted parameter. */
  injection?: Injection;
}

export interface PropertyInjection {
  property: Property;
  /** Absent for a relative. */
  injection?: Injection;
}

/** How a requested value is made. */
export type Injection =
  | InstanceInjection
  | DeferredInjection
  | { kind: "weak"; inner: Injection }
  /** `isLoose`: `any` has taken in an item that TypeScript would not let stand for it, as `Handler<never>` for `Handler<any>`. A `ByName` has `names`. */
  | { kind: "all"; items: Injection[]; isLoose?: boolean; names?: string[] }
  | { kind: "container" }
  /** The name that the service is asked for by. */
  | { kind: "consumer" }
  /** An options object without members. */
  | { kind: "empty" }
  /** `undefined`: nothing provides an optional dependency, or there is a failure. */
  | { kind: "absent" };

export interface InstanceInjection {
  kind: "instance";
  target: Service;
  /** The ids of the keys that led to the target, the requested one first. */
  keys: string[];
  /** It is an item of an `All`. */
  isItem?: boolean;
  /** The class or method that asks, if the target takes a `ConsumerName`. */
  consumer?: string;
}

export interface DeferredInjection {
  /** A factory is a provider with parameters. */
  kind: "provider" | "lazy" | "isolated";
  inner: Injection;
  /** How many of the target's assisted parameters a factory passes on. */
  passes: number;
  /** Written with `Promise<T>`. */
  isPromised: boolean;
  written: Type;
  span: Span;
}

export interface Edge {
  /** The target is built before its holder, right after it, or when the holder asks. */
  kind: "argument" | "property" | "deferred";
  target: Service;
  span: Span;
  /** What was asked for. */
  key: Type;
  /** Through a `WeakRef`. */
  isWeak?: boolean;
  /** The holder would do without. */
  isOptional?: boolean;
  /** It leads to an item that is in its collection only because the graph builds it anyway. */
  incidental?: { isPromised: boolean };
}

export type Failure =
  | { kind: "missing"; key: Type; span: Span }
  /** An optional dependency that nothing provides. No fault, unless something comes suspiciously close. */
  | { kind: "left out"; key: Type; span: Span }
  | { kind: "ambiguous"; key: Type; span: Span; candidates: Binding[] }
  /** The target's assisted parameters are not those of the factory, or there is no factory. */
  | { kind: "misfit"; key: Type; span: Span; target: Service; factory?: Type }
  | { kind: "invalid"; problem: Problem };

/** An accessor for a key that another accessor's service provides: an interface, say. */
export interface Alias {
  accessor: string;
  key: Type;
  injection: InstanceInjection;
  /** It is another name for a key which has an accessor anyway. */
  isSynonym?: boolean;
}

/** The classes and binding methods. Module instances and supplied values do not count. */
export function countServices({ services }: Graph): number {
  const modules = new Set(services.map(({ receiver }) => receiver?.target));
  return services.filter(
    (service) => !modules.has(service) && !service.binding.supplied,
  ).length;
}

export function assistedParameters(service: Service): readonly Parameter[] {
  return service.arguments.some(({ parameter }) => parameter.isAssisted)
    ? service.arguments.map(({ parameter }) => parameter).filter(isAssisted)
    : none;
}

function isAssisted(parameter: Parameter): boolean {
  return parameter.isAssisted;
}

/** The assisted ones, and then one for the consumer's name if the service takes that. */
export function accessorParameters(service: Service): readonly Parameter[] {
  const assisted = assistedParameters(service);
  const consumer = consumerParameter(service);
  return consumer ? [...assisted, consumer] : assisted;
}

/** The first, if there are several. */
export function consumerParameter(service: Service): Parameter | undefined {
  return service.arguments.find(
    ({ injection }) => injection?.kind === "consumer",
  )?.parameter;
}

export function hasDeferredEdge({ edges }: Service): boolean {
  return edges.some(({ kind }) => kind === "deferred");
}

export function isRequired({
  isOptional,
  isRest,
}: {
  isOptional: boolean;
  isRest: boolean;
}): boolean {
  return !isOptional && !isRest;
}

export function isCached({ binding }: Provider): boolean {
  return binding.lifetime !== "injectable";
}

export function targetsOf(service: Service): Service[] {
  return service.edges.map(({ target }) => target);
}

/** The services that are built along with this one. */
export function eagerTargetsOf(service: Service): Service[] {
  return service.edges
    .filter(({ kind }) => kind !== "deferred")
    .map(({ target }) => target);
}

export function isInternal(accessor: string): boolean {
  return accessor.startsWith("$");
}

/** The injection and those inside it. They are added to `parts`. */
export function partsOf(
  injection: Injection | undefined,
  parts: Injection[] = [],
): Injection[] {
  if (!injection) return parts;
  parts.push(injection);
  if (injection.kind === "all")
    for (const item of injection.items) partsOf(item, parts);
  else if ("inner" in injection) partsOf(injection.inner, parts);
  return parts;
}

/** Every injection of a service, and those inside them. */
export function injectionsOf(service: Service): Injection[] {
  const parts: Injection[] = [];
  for (const { injection } of service.arguments) partsOf(injection, parts);
  for (const { injection } of service.properties) partsOf(injection, parts);
  return parts;
}
