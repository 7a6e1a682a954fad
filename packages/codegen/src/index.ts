export type { CacheAnnex } from "./cache/annex.js";
export { Cache } from "./cache/cache.js";
export { compile, type Compilation, type CompileOptions } from "./compile.js";
export type {
  Diagnostic,
  DiagnosticEdit,
  DiagnosticNote,
} from "./diagnostics/diagnostic.js";
export type { DiagnosticCode } from "./diagnostics/problem.js";
export { stopChecker } from "./frontend/checker/lifetime.js";
export { inspect } from "./inspect/inspect.js";
export type { InspectOptions, Inspection } from "./inspect/inspection.js";
export type {
  GraphEdge,
  GraphNode,
  ServiceGraph,
} from "./inspect/service-graph.js";
export { why, type Why } from "./inspect/why.js";
export type { GeneratedFile } from "./model/output.js";
export { isGenerated } from "./support/generated.js";
