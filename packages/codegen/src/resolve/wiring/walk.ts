// What the steps of a walk through one request share.
import type { Problem, Span } from "../../diagnostics/problem.js";
import type { Catalog } from "../../model/catalog.js";
import type {
  Edge,
  Failure,
  Injection,
  Provider,
  Service,
} from "../../model/graph.js";
import type { TypeOfKind } from "../../model/types/type.js";
import type { Collections, Item } from "../providers/collections.js";
import type { Providers } from "../providers/providers.js";
import type { Refusals } from "./incidentals.js";

/** Where in a request the walk stands. */
export interface Position {
  span: Span;
  edge: Edge["kind"];
  isWeak?: boolean;
  /** `undefined` would do here. */
  isOptional?: boolean;
  /** It would do further out. */
  isDispensable?: boolean;
  /** The provider or factory type around it. */
  factory?: TypeOfKind<"function">;
  /** Inside an `All`: the provider of this item. */
  item?: Item;
  /** What is deferred here is a promise. */
  isPromised?: boolean;
}

/** What the requests of all services share. */
export interface Wiring {
  catalog: Catalog;
  providers: Providers;
  collections: Collections;
  refusals: Refusals;
  serviceFor: (provider: Provider) => Service;
}

export type Missing = Failure & { kind: "missing" };

export const absent: Injection = { kind: "absent" };

export function fail(holder: Service, failure: Failure): Injection {
  holder.failures.push(failure);
  return absent;
}

export function reject(holder: Service, problem: Problem): Injection {
  return fail(holder, { kind: "invalid", problem });
}
