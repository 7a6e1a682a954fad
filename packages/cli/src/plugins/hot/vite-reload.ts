// Hot reload under Vite's development server.
import path from "node:path";
import { unescape } from "node:querystring";
import { fileURLToPath } from "node:url";
import { isGenerated } from "@di-gen/codegen";
import type { DevEnvironment, Rollup, ViteDevServer } from "vite";
import { contentOf } from "../../watch/content.js";
import { accessorsIn } from "./accessor-versions.js";
import { hotRuntime } from "./runtime.js";

export const hotModule = "virtual:di-gen/hot";

export function hotModuleCode(): string {
  return `${hotRuntime()}\nexport const { adoptUnderVite, finishUnderVite } = diGenHot;`;
}

interface Place {
  file: string;
  root: string;
  environment: string;
  isServer: boolean;
}

/** Appends to a generated module, so that its source map stays right. */
export async function withHotReload(
  code: string,
  { file, root, environment, isServer }: Place,
  context: Pick<Rollup.PluginContext, "parse" | "resolve">,
): Promise<string> {
  const { versions, users } = accessorsIn(code, context.parse(code));
  const services: Record<string, string[]> = {};
  for (const [specifier, names] of users) {
    const found =
      specifier.startsWith(".") && (await context.resolve(specifier, file));
    // A URL has only the part below the root.
    if (found)
      services[
        !isServer && found.id.startsWith(`${root}/`)
          ? found.id.slice(root.length)
          : found.id
      ] = [...names];
  }
  const id = `${environment} ${file}`;
  // On a server, whoever imports the module must wait until what it replaces has given up its port.
  return `${code}
import * as __diGen from "${hotModule}";
const __diGenContext = import.meta.hot;
${isServer ? "await " : ""}__diGen.adoptUnderVite({ id: ${JSON.stringify(id)}, root: Dependencies, wiring, hot: __diGenContext, isServer: ${isServer}, services: ${JSON.stringify(services)}, versions: ${versions} });
if (import.meta.hot) import.meta.hot.accept(() => __diGen.finishUnderVite(__diGenContext));
`;
}

/** Runs the modules again that have a replaced service, as if they were edited. Gives a function to call at each real edit. */
export function rerunOnRequest(server: ViteDevServer): () => void {
  // Two services that ask for each other would otherwise keep this going for ever.
  const done = new Set<object>();
  const { base, root } = server.config;
  const fileOf = (place: string): string => {
    if (place.startsWith("file:")) return slashed(fileURLToPath(place));
    if (!/^https?:/.test(place) || !URL.canParse(place)) return slashed(place);
    const inRoot = unescape(new URL(place).pathname.slice(base.length));
    return inRoot.startsWith("@fs/")
      ? inRoot.replace(/^@fs(\/(?=\w:))?/, "")
      : path.posix.join(root, inRoot);
  };
  // Vite 5 has no environments, and its server has what is needed of one.
  const environments = Object.values<DevEnvironment>(
    server.environments ?? { server },
  );
  for (const environment of environments)
    environment.hot.on(
      "di-gen:rerun",
      (request?: Partial<Record<"askers" | "added", unknown>>) => {
        const files = [
          ...textsIn(request?.askers).map(fileOf),
          ...filesCalling(textsIn(request?.added), environment),
        ];
        for (const file of files)
          for (const module of environment.moduleGraph.getModulesByFile(file) ??
            [])
            if (!done.has(module) && done.add(module))
              void environment.reloadModule(module);
      },
    );
  tellOfInvalidations(environments);
  return () => done.clear();
}

function textsIn(list: unknown): string[] {
  return Array.isArray(list) ? list.map(String) : [];
}

/** Those that seem to ask for one of these new accessors. They failed if they ran before it was there. */
function filesCalling(
  accessors: string[],
  { moduleGraph }: DevEnvironment,
): string[] {
  const uses = accessors.flatMap((name) => [
    `.${name}(`,
    `("${name}")`,
    `('${name}')`,
  ]);
  if (uses.length === 0) return [];
  return [...moduleGraph.fileToModulesMap.keys()].filter((file) => {
    const text = file.includes("/node_modules/") ? undefined : contentOf(file);
    return (
      text !== undefined &&
      !isGenerated(text) &&
      uses.some((use) => text.includes(use))
    );
  });
}

/** For the runtime's `hot/vite.ts`, where it runs in this process. */
function tellOfInvalidations(environments: DevEnvironment[]): void {
  const holder = globalThis as Record<symbol, object | undefined>;
  const invalidatedAt = (file: string): number =>
    Math.max(
      0,
      ...environments
        .flatMap(({ moduleGraph }) => [
          ...(moduleGraph.getModulesByFile(slashed(file)) ?? []),
        ])
        .flatMap((each) => [
          each.lastInvalidationTimestamp,
          each.lastHMRTimestamp,
        ]),
    );
  Object.assign((holder[Symbol.for("di-gen")] ??= {}), { invalidatedAt });
}

function slashed(file: string): string {
  return file.replaceAll(path.sep, "/");
}
