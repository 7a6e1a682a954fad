// Hot reload under Vite's development server.
import path from "node:path";
import { fileURLToPath } from "node:url";
import type { DevEnvironment, Rollup, ViteDevServer } from "vite";
import { accessorVersions } from "./accessor-versions.js";
import { hotRuntime } from "./runtime.js";

export const hotModule = "virtual:di-gen/hot";

export function hotModuleCode(): string {
  return `${hotRuntime()}\nexport const { adoptUnderVite, finishUnderVite } = diGenHot;`;
}

/** Appends to a generated module, so that its source map stays right. */
export function withHotReload(
  code: string,
  id: string,
  isServer: boolean,
  context: Pick<Rollup.PluginContext, "parse">,
): string {
  const versions = accessorVersions(code, context.parse(code));
  // On a server, whoever imports the module must wait until what it replaces has given up its port.
  return `${code}
import * as __diGen from "${hotModule}";
${isServer ? "await " : ""}__diGen.adoptUnderVite({ id: ${JSON.stringify(id)}, root: Dependencies, wiring, hot: import.meta.hot, isServer: ${isServer}, versions: ${versions} });
if (import.meta.hot) import.meta.hot.accept(() => __diGen.finishUnderVite(import.meta.hot));
`;
}

/** Runs the modules again that have a replaced service, as if they were edited. Gives a function to call at each real edit. */
export function rerunOnRequest(server: ViteDevServer): () => void {
  // Two services that ask for each other would otherwise keep this going for ever.
  const done = new Set<object>();
  const { base, root } = server.config;
  const fileOf = (place: string): string => {
    if (place.startsWith("file:")) return slashed(fileURLToPath(place));
    if (!/^https?:/.test(place)) return slashed(place);
    const inRoot = decodeURIComponent(
      new URL(place).pathname.slice(base.length),
    );
    return inRoot.startsWith("@fs/")
      ? inRoot.replace(/^@fs(\/(?=\w:))?/, "")
      : path.posix.join(root, inRoot);
  };
  // Vite 5 has no environments, and its server has what is needed of one.
  const environments = Object.values<DevEnvironment>(
    server.environments ?? { server },
  );
  for (const environment of environments)
    environment.hot.on("di-gen:rerun", (places: unknown) => {
      const files = Array.isArray(places) ? places.map(String).map(fileOf) : [];
      for (const file of files)
        for (const module of environment.moduleGraph.getModulesByFile(file) ??
          [])
          if (!done.has(module) && done.add(module))
            void environment.reloadModule(module);
    });
  return () => done.clear();
}

function slashed(file: string): string {
  return file.replaceAll(path.sep, "/");
}
