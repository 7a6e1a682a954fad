import { ts, type TS } from "../../../scan/typescript/typescript.js";

const { ModuleKind, ModuleResolutionKind, ScriptTarget } = ts;

const strictFlags = [
  "noImplicitAny",
  "noImplicitThis",
  "strictBindCallApply",
  "strictBuiltinIteratorReturn",
  "strictFunctionTypes",
  "strictNullChecks",
  "strictPropertyInitialization",
  "useUnknownInCatchVariables",
] as const;

/** The other options that can change what a type is. */
const typingOptions = [
  "allowArbitraryExtensions",
  "allowSyntheticDefaultImports",
  "allowUmdGlobalAccess",
  "checkJs",
  "esModuleInterop",
  "exactOptionalPropertyTypes",
  "experimentalDecorators",
  "jsx",
  "jsxFactory",
  "jsxFragmentFactory",
  "jsxImportSource",
  "moduleDetection",
  "noUncheckedIndexedAccess",
  "reactNamespace",
  "useDefineForClassFields",
] as const;

/**
 * A tsconfig's options in terms that both checkers read alike. Which files there are, and how modules resolve, is settled
 * before either sees them. So `baseUrl`, `paths`, `types`, `lib` and the old module systems need not be understood.
 */
export function checkerOptions(
  options: TS.CompilerOptions,
): TS.CompilerOptions {
  const module = ts.getEmitModuleKind(options);
  const isNode = module >= ModuleKind.Node16 && module <= ModuleKind.NodeNext;
  const target = ts.getEmitScriptTarget(options);
  return {
    ...Object.fromEntries(
      strictFlags.map((name) => [
        name,
        options[name] ?? options.strict ?? true,
      ]),
    ),
    ...Object.fromEntries(
      typingOptions.flatMap((name) =>
        options[name] === undefined ? [] : [[name, options[name]]],
      ),
    ),
    module: module < ModuleKind.ES2015 ? ModuleKind.CommonJS : module,
    moduleResolution: isNode ? undefined : ModuleResolutionKind.Bundler,
    target: target < ScriptTarget.ES2015 ? ScriptTarget.ES2015 : target,
    allowJs: true,
    allowImportingTsExtensions: true,
    resolveJsonModule: true,
    noEmit: true,
    noLib: true,
    types: [],
    skipLibCheck: true,
    stableTypeOrdering: true,
  };
}
