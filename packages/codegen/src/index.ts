export {
  compile,
  type Compilation,
  type CompileOptions,
  type GeneratedFile,
} from "./compile.js";
export { Cache } from "./cache/cache.js";
export type { Diagnostic, DiagnosticNote } from "./diagnostics/diagnostic.js";
export type { DiagnosticCode } from "./diagnostics/problem.js";
export { isGenerated } from "./project/generated.js";
