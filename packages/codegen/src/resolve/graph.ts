// The graph: plain data that the checks read and the emitter writes out.
import type { Problem, Span } from "../diagnostics/problem.js";
import type { Binding, Catalog, Parameter } from "../link/catalog.js";
import type { Type } from "../link/types.js";

export interface Graph {
  catalog: Catalog;
  /** In the order of their bindings. */
  services: Service[];
  aliases: Alias[];
  /** Faults found while naming the accessors. */
  problems: Problem[];
}

/** A node: something that the container can build. */
export interface Service {
  binding: Binding;
  label: string;
  span: Span;
  type: Type;
  /** The container's method for it. One that begins with `$` is not public. */
  accessor: string;
  /** One for each parameter of the constructor or method. */
  arguments: Argument[];
  /** The binding module's instance, for a method that is not static. */
  receiver?: Service;
  edges: Edge[];
  /** What it asks for and cannot have. */
  failures: Failure[];
}

export interface Argument {
  parameter: Parameter;
  /** Absent for an assisted parameter. */
  injection?: Injection;
}

/** How a requested value is made. */
export type Injection =
  | InstanceInjection
  /** `undefined`: nothing provides an optional dependency, or there is a failure. */
  | { kind: "absent" };

export interface InstanceInjection {
  kind: "instance";
  target: Service;
  /** The ids of the keys that led to the target, the requested one first. */
  keys: string[];
}

export interface Edge {
  /** `argument`: the target is built before its holder. */
  kind: "argument";
  target: Service;
  span: Span;
}

export type Failure =
  | { kind: "missing"; key: Type; span: Span }
  | { kind: "ambiguous"; key: Type; span: Span; candidates: Binding[] }
  | { kind: "invalid"; problem: Problem };

/** An accessor for a key that another accessor's service provides: an interface, say. */
export interface Alias {
  accessor: string;
  key: Type;
  injection: InstanceInjection;
}

export function assistedParameters(service: Service): Parameter[] {
  return service.arguments
    .map(({ parameter }) => parameter)
    .filter(({ isAssisted }) => isAssisted);
}

export function targetsOf(service: Service): Service[] {
  return service.edges.map(({ target }) => target);
}

export function isInternal(accessor: string): boolean {
  return accessor.startsWith("$");
}
