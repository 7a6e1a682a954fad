// The graph as tools see it: what `di-gen graph --format json` prints.
import type { Location } from "../diagnostics/diagnostic.js";

export interface ServiceGraph {
  /** The generated module, relative to the working directory. */
  output: string;
  env?: string;
  nodes: GraphNode[];
  edges: GraphEdge[];
}

export interface GraphNode extends Partial<Location> {
  /** Its index in `nodes`. */
  id: number;
  name: string;
  /** `filled` is a class for `injectInto`, and `missing` a key that has no provider, or several. */
  lifetime:
    "injectable" | "singleton" | "weak" | "scoped" | "filled" | "missing";
  /** The scope in which it lives or that it needs. */
  scope?: string;
  accessors: string[];
  isAsync: boolean;
  starts: boolean;
  /** The keys under which it is given, each with the rule that chose it. */
  provides: { key: string; rule: string }[];
  /** The errors that it has, as `code: message`. */
  faults: string[];
}

export interface GraphEdge {
  /** The consumer. */
  from: number;
  to: number;
  kind: "argument" | "property" | "deferred";
  /** What the consumer asked for. */
  key: string;
  isFaulty: boolean;
}
