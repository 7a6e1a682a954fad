// What Vite's development server loads beside a generated module.
import { adopt, disposeAll, type Update } from "./adopt.js";
import type { Evaluation } from "./generation.js";

/** The part of `import.meta.hot` that is used here. */
interface HotContext {
  data: { update?: Update };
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
  hot: HotContext | undefined;
  isServer: boolean;
}

/** Gives a promise of the end of the disposals. It must be called by the generated module itself. */
export function adoptUnderVite({
  versions,
  hot,
  isServer,
  ...evaluation
}: ViteEvaluation): Promise<void> {
  const [here, generated] = framesNow();
  const update = adopt({
    ...evaluation,
    versionOf: (accessor) => versions[accessor]?.() ?? [{}],
    caller: () => callerOutside(here?.module, generated?.module),
    canRerun: hot !== undefined,
  });
  if (hot) hot.data.update = update;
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
  const { update } = hot.data;
  hot.data.update = undefined;
  const outcome = await update?.done;
  if (outcome === "whole")
    hot.invalidate("di-gen: the container cannot be kept");
  else if (outcome?.length) hot.send("di-gen:rerun", outcome);
}

interface Frame {
  text: string;
  /** A URL or a path, without a query. */
  module: string;
}

function framesNow(): Frame[] {
  const place =
    /(?:\(|@|^\s*at (?:async )?)((?:\w+:\/\/|\/|\w:[\\/]|\0?virtual:).*?)(?:\?[^?]*?)?:\d+:\d+\)?$/;
  const frames = (new Error().stack ?? "").split("\n").flatMap((text) => {
    const module = place.exec(text)?.[1];
    return module === undefined ? [] : [{ text, module }];
  });
  // This file's own frames count once.
  return frames.filter(
    ({ module }, index) => index === 0 || module !== frames[0]?.module,
  );
}

/** The first of the user's modules on the stack. There is none if the generated module asks for one of its services. */
function callerOutside(here?: string, generated?: string): string | undefined {
  for (const { text, module } of framesNow()) {
    if (
      module === here ||
      /\/node_modules\/|\/runtime\/(dist\/)?(esm|cjs)\//.test(module)
    )
      continue;
    if (module !== generated) return module;
    if (
      !/\b(getInstance|findInstance|injectInto|\w*Dependencies)[ @]/.test(text)
    )
      return undefined;
  }
  return undefined;
}
