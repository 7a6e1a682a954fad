import { importsIn } from "../scan/dependencies.js";
import { ts, type TS } from "../scan/typescript/typescript.js";

/** TypeScript drops an import that is used only for types, unless the options say to keep it. */
export function importsAtRunTime(
  file: string,
  text: string,
  options: TS.CompilerOptions,
): Set<string> {
  return new Set(importsIn(toJavaScript(file, text, options)));
}

export function toJavaScript(
  file: string,
  text: string,
  options: TS.CompilerOptions,
): string {
  const {
    verbatimModuleSyntax,
    experimentalDecorators,
    emitDecoratorMetadata,
  } = options;
  const { outputText } = ts.transpileModule(text, {
    fileName: file,
    compilerOptions: {
      target: ts.ScriptTarget.ESNext,
      module: ts.ModuleKind.Preserve,
      jsx: ts.JsxEmit.Preserve,
      verbatimModuleSyntax,
      experimentalDecorators,
      emitDecoratorMetadata,
    },
  });
  return outputText;
}

export function hasDirective(directive: string, text: string): boolean {
  const scanner = ts.createScanner(
    ts.ScriptTarget.Latest,
    true,
    undefined,
    text,
  );
  for (let token = scanner.scan(); ; token = scanner.scan()) {
    if (token === ts.SyntaxKind.SemicolonToken) continue;
    if (token !== ts.SyntaxKind.StringLiteral) return false;
    if (scanner.getTokenValue() === directive) return true;
  }
}
