import { ts } from "ts-morph";

/** TypeScript drops an import that is used only for types, unless the options say to keep it. */
export function importsAtRunTime(
  file: string,
  text: string,
  options: ts.CompilerOptions,
): Set<string> {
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
  return new Set(
    ts
      .preProcessFile(outputText, true, true)
      .importedFiles.map(({ fileName }) => fileName),
  );
}
