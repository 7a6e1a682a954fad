import fs from "node:fs";
import path from "node:path";
import typescript6 from "typescript";

const installed = new Map();

/** Type-checks a project and emits it to its `dist` folder. Returns the errors. */
export function build(folder, ts = typescript6, extra = {}) {
  const file = path.join(folder, "tsconfig.json");
  const parsed = ts.getParsedCommandLineOfConfigFile(
    file,
    { noEmit: false, ...extra },
    { ...ts.sys, onUnRecoverableConfigFileDiagnostic() {} },
  );
  parsed.options.rootDir ??= folder;
  parsed.options.outDir ??= path.join(folder, "dist");
  const host = ts.createCompilerHost(parsed.options);
  const getSourceFile = host.getSourceFile;
  host.getSourceFile = (name, options) => {
    if (!name.includes("/.pnpm/")) return getSourceFile(name, options);
    const key = `${ts.version} ${name} ${options.impliedNodeFormat}`;
    if (!installed.has(key)) installed.set(key, getSourceFile(name, options));
    return installed.get(key);
  };
  if (!parsed.options.noEmit)
    fs.rmSync(parsed.options.outDir, { recursive: true, force: true });
  const program = ts.createProgram(parsed.fileNames, parsed.options, host);
  return [
    ...ts.getPreEmitDiagnostics(program),
    ...program.emit().diagnostics,
  ].map((error) => ts.formatDiagnostic(error, host));
}
