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
import { readPrettierOptions } from "./configuration.js";
import type { KeptTexts } from "./kept-texts.js";
import { print } from "./printer.js";
import { defaultStyle, styleOf } from "./style.js";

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

/** The output's text, as the project's prettier configuration would leave it. A broken one is only a warning. */
export async function format(
  code: Module,
  output: Output,
  disk: Disk,
  kept?: KeptTexts,
): Promise<{ text: string; problems: Problem[] }> {
  const { options = {}, problems } = await readPrettierOptions(
    output.file,
    disk,
  );
  const style = styleOf(options);
  const text = print(code, style ?? defaultStyle, kept);
  if (style) return { text, problems };
  try {
    // This fails for an option with a wrong value.
    await prettier("", options);
    return await wholly(text, options, output.file, problems);
  } catch (error) {
    return {
      text,
      problems: [unformattedOutput(messageOf(error).split("\n")[0] ?? "")],
    };
  }
}

/** For plug-ins and rare options. Plug-ins attach themselves to the parser that the file's name selects. */
async function wholly(
  text: string,
  options: Options,
  file: string,
  problems: Problem[],
): Promise<{ text: string; problems: Problem[] }> {
  const plugins =
    options.plugins?.map((plugin) =>
      typeof plugin === "string" ? locatePlugin(plugin, file) : plugin,
    ) ?? [];
  if (plugins.length === 0)
    return { text: await prettier(text, options), problems };
  try {
    const { format } = await import("prettier");
    return {
      text: await format(text, {
        ...options,
        filepath: file,
        parser: "typescript",
        plugins,
      }),
      problems,
    };
  } catch {
    const names = options.plugins?.map((plugin) =>
      typeof plugin === "string" ? basename(plugin) : "an object",
    );
    return {
      text: await prettier(text, options),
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
