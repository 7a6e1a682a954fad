// What Vite's development server loads beside a generated module.
import { adopt, disposeAll, type Update } from "./adopt.js";
import { processState } from "../state/shared.js";
import type { Caller, Evaluation } from "./generation.js";

/** The part of `import.meta.hot` that is used here. */
interface HotContext {
  /** The module runner drops it when it closes, or loads everything again. */
  data: { update?: Update } | undefined;
  on(
    event: "vite:beforeFullReload",
    listener: (payload: { path?: string }) => unknown,
  ): void;
  send(event: string, data: unknown): void;
  invalidate(message: string): void;
}

interface ViteEvaluation extends Pick<Evaluation, "id" | "root" | "wiring"> {
  /** A function for each accessor, which gives its version. */
  versions: Record<string, () => unknown[] | Promise<unknown[]>>;
  /** Accessors by the end of their module's path. */
  services: Record<string, string[]>;
  hot: HotContext | undefined;
  isServer: boolean;
}

/** Gives a promise of the end of the disposals. It must be called by the generated module itself. */
export function adoptUnderVite({
  versions,
  services,
  hot,
  isServer,
  ...evaluation
}: ViteEvaluation): Promise<void> {
  const [here, generated] = framesNow();
  const known = new Map<string, string[]>();
  const servicesIn = (module: string): string[] => {
    const path = module.startsWith("http")
      ? decodeURI(module)
      : module.replaceAll("\\", "/");
    const found =
      known.get(module) ??
      Object.entries(services).flatMap(([end, names]) =>
        path.endsWith(end) ? names : [],
      );
    known.set(module, found);
    return found;
  };
  const update = adopt({
    ...evaluation,
    versionOf: (accessor) => versions[accessor]?.() ?? [{}],
    callers: () => callersOutside(here?.module, generated?.module),
    servicesIn,
  });
  if (hot?.data) hot.data.update = update;
  // A server loads the module again and replaces everything then, but a page just goes. Vite reloads for another page's file only there.
  if (!isServer)
    hot?.on(
      "vite:beforeFullReload",
      ({ path = "" }) => path.endsWith(".html") || disposeAll(evaluation.id),
    );
  return update.disposed;
}

/** Vite has run only the generated module again. Whoever has a replaced service must be run again too. */
export async function finishUnderVite(hot: HotContext): Promise<void> {
  if (!hot.data) return;
  const { update } = hot.data;
  hot.data.update = undefined;
  const outcome = await update?.done;
  if (!hot.data) return;
  if (outcome === "whole")
    hot.invalidate("di-gen: the container cannot be kept");
  else if (outcome) hot.send("di-gen:rerun", outcome);
}

/** Its module is a URL or a path, without a query. */
interface Frame extends Caller {
  text: string;
}

/** What the plug-in provides, if it runs in this process. A path on the server has no query that could tell. */
interface DevelopmentServer {
  invalidatedAt: (file: string) => number;
}

function framesNow(): Frame[] {
  const place =
    /(?:\(|@|^\s*at (?:async )?)((?:\w+:\/\/|\/|\w:[\\/]|\0?virtual:).*?)(\?[^?]*?)?:\d+:\d+\)?$/;
  const { invalidatedAt } = processState<DevelopmentServer>();
  const frames = (new Error().stack ?? "").split("\n").flatMap((text) => {
    const [, module, query] = place.exec(text) ?? [];
    return module === undefined
      ? []
      : [{ text, module, version: invalidatedAt?.(module) ?? query }];
  });
  // This file's own frames count once.
  return frames.filter(
    ({ module }, index) => index === 0 || module !== frames[0]?.module,
  );
}

/** The user's modules on the stack. There are none if the generated module asks for one of its services. */
function callersOutside(here?: string, generated?: string): Caller[] {
  const frames = framesNow().filter(
    ({ module }) =>
      module !== here &&
      !/\/node_modules\/|\/runtime\/(dist\/)?(esm|cjs)\//.test(module),
  );
  const isEntry = /\b(getInstance|findInstance|injectInto|\w*Dependencies)[ @]/;
  const first = frames.find(
    ({ text, module }) => module !== generated || !isEntry.test(text),
  );
  return first?.module === generated
    ? []
    : frames.filter(({ module }) => module !== generated);
}
