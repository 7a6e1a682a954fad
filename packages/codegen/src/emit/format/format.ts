// Prettier is loaded only when it is needed, and with `babel-ts`, which is far faster than its `typescript` parser.
import { createRequire } from "node:module";
import { basename } from "node:path";
import type { Options } from "prettier";
import { unformattedOutput } from "../../diagnostics/messages/project.js";
import type { Problem } from "../../diagnostics/problem.js";
import type { Disk } from "../../disk/disk.js";
import { messageOf } from "../../disk/file-system.js";
import type { Output } from "../../model/output.js";
import { once } from "../../support/collections.js";
import type { Module } from "../code/declarations.js";
import { isIgnored, readPrettierOptions } from "./configuration.js";
import { hasHeader, withHeader } from "./header.js";
import type { KeptTexts } from "./kept-texts.js";
import { print } from "./printer.js";
import { otherPrettierOf, type Formatter } from "./project-prettier.js";
import { defaultStyle, layoutOptionsOf, styleOf } from "./style.js";

const standalone = once(() =>
  Promise.all([
    import("prettier/standalone"),
    import("prettier/plugins/babel"),
    import("prettier/plugins/estree"),
  ]),
);

async function prettier(text: string, options: Options): Promise<string> {
  const [{ format }, babel, estree] = await standalone();
  return format(text, {
    ...options,
    parser: "babel-ts",
    plugins: [babel, estree],
  });
}

interface Formatted {
  text: string;
  problems: Problem[];
}

/** The output's text, as the project's prettier would leave it. A broken configuration is only a warning. */
export async function format(
  code: Module,
  { file }: Output,
  isDeno: boolean,
  disk: Disk,
  kept?: KeptTexts,
): Promise<Formatted> {
  if (await isIgnored(file, disk))
    return {
      text: withHeader(print(code, defaultStyle, kept), {}, isDeno),
      problems: [],
    };
  const { options = {}, problems } = await readPrettierOptions(file, disk);
  const layout = layoutOptionsOf(options);
  const style = styleOf(layout);
  const text = print(code, style ?? defaultStyle, kept);
  const other = otherPrettierOf(file, disk);
  if (style && !other)
    return { text: withHeader(text, options, isDeno), problems };
  try {
    const whole = await wholly(text, layout, file, other);
    const headed = withHeader(whole.text, options, isDeno);
    if (!layout.plugins?.length || whole.problems.length > 0)
      return { text: headed, problems: [...problems, ...whole.problems] };
    // The project's check shows the header to its plug-ins too, and one that sorts imports has a view on the space around it.
    const again = await wholly(headed, layout, file, other);
    const isKept =
      again.problems.length === 0 && hasHeader(again.text, options, isDeno);
    return { text: isKept ? again.text : headed, problems };
  } catch (error) {
    if (other) disk.dependsOnMore = true;
    return {
      text: withHeader(text, style ? options : {}, isDeno),
      problems: [unformattedOutput(messageOf(error).split("\n")[0] ?? "")],
    };
  }
}

/**
 * For plug-ins, rare options and other versions. Plug-ins attach themselves to the parser that the file's name selects.
 * It throws for an option with a wrong value.
 */
async function wholly(
  text: string,
  options: Options,
  file: string,
  other: Formatter | undefined,
): Promise<Formatted> {
  const plainly = async (): Promise<string> =>
    other
      ? other(text, { ...options, parser: "babel-ts", plugins: [] })
      : prettier(text, options);
  const plugins = (options.plugins ?? []).map((plugin) =>
    typeof plugin === "string" ? locatePlugin(plugin, file) : plugin,
  );
  if (plugins.length === 0) return { text: await plainly(), problems: [] };
  try {
    const format = other ?? (await import("prettier")).format;
    return {
      text: await format(text, {
        ...options,
        filepath: file,
        parser: "typescript",
        plugins,
      }),
      problems: [],
    };
  } catch {
    const names = options.plugins?.map((plugin) =>
      typeof plugin === "string" ? basename(plugin) : "an object",
    );
    return {
      text: await plainly(),
      problems: [
        unformattedOutput(
          `a plug-in failed or is missing (${names?.join(", ")})`,
        ),
      ],
    };
  }
}

/** Prettier would look for a package from the working directory, which need not be the project's. */
function locatePlugin(name: string, file: string): string {
  try {
    return createRequire(file).resolve(name);
  } catch {
    return name;
  }
}
