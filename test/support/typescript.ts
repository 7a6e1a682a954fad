import fs from "node:fs";
import path from "node:path";
import ts from "typescript";

const installed = new Map();

/** Type-checks a project and emits it to its `dist` folder. Returns the errors. */
export function build(folder) {
  const file = path.join(folder, "tsconfig.json");
  const overrides = {
    rootDir: folder,
    outDir: path.join(folder, "dist"),
    noEmit: false,
  };
  const parsed = ts.getParsedCommandLineOfConfigFile(file, overrides, {
    ...ts.sys,
    onUnRecoverableConfigFileDiagnostic() {},
  });
  const host = ts.createCompilerHost(parsed.options);
  const getSourceFile = host.getSourceFile;
  host.getSourceFile = (name, options) => {
    if (!name.includes("/.pnpm/")) return getSourceFile(name, options);
    const key = `${name} ${options.impliedNodeFormat}`;
    if (!installed.has(key)) installed.set(key, getSourceFile(name, options));
    return installed.get(key);
  };
  fs.rmSync(overrides.outDir, { recursive: true, force: true });
  const program = ts.createProgram(parsed.fileNames, parsed.options, host);
  return [
    ...ts.getPreEmitDiagnostics(program),
    ...program.emit().diagnostics,
  ].map((error) => ts.formatDiagnostic(error, host));
}
