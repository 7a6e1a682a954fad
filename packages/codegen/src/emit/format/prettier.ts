// Prettier is loaded only when it is needed, and with `babel-ts`, which is far faster than its `typescript` parser.
import { createRequire } from "node:module";
import { basename } from "node:path";
import type { Options } from "prettier";
import { unformattedOutput } from "../../diagnostics/messages/project.js";
import type { Problem } from "../../diagnostics/problem.js";
import { messageOf, type Disk } from "../../project/disk.js";
import { absolutePath, folderOf, foldersUpFrom } from "../../project/paths.js";
import { Memo, once } from "../../support/collections.js";
import { isRecord, parseJsonLeniently } from "../../support/json.js";

const standalone = once(() =>
  Promise.all([
    import("prettier/standalone"),
    import("prettier/plugins/babel"),
    import("prettier/plugins/estree"),
  ]),
);

export async function formatWithDefaults(text: string): Promise<string> {
  const [{ format }, babel, estree] = await standalone();
  return format(text, { parser: "babel-ts", plugins: [babel, estree] });
}

const scriptExtensions = ["js", "cjs", "mjs", "ts", "cts", "mts"];

const configurationFiles = [
  ...[".editorconfig", ".prettierrc", "package.yaml"],
  ...["json", "json5", "yaml", "yml", "toml", ...scriptExtensions].map(
    (extension) => `.prettierrc.${extension}`,
  ),
  ...scriptExtensions.map((extension) => `prettier.config.${extension}`),
];

/** Reformats text in the default style to follow the project's configuration. A broken one is only a warning. */
export async function formatForProject(
  text: string,
  file: string,
  disk: Disk,
): Promise<{ text: string; problems: Problem[] }> {
  const configuration = findConfiguration(file, disk);
  if (configuration.length === 0) return { text, problems: [] };
  const prettier = await import("prettier");
  try {
    const options =
      (await prettier.resolveConfig(file, {
        editorconfig: true,
        useCache: false,
      })) ?? {};
    const problems = changedScripts(configuration, disk).map((script) =>
      unformattedOutput(
        `${basename(script)} has changed, and a script is loaded once`,
        "restart di-gen",
      ),
    );
    if (isDefault(options)) return { text, problems };
    // Plug-ins attach themselves to the parser that the file's name selects.
    const plugins =
      options.plugins?.map((plugin) =>
        typeof plugin === "string" ? locatePlugin(plugin, file) : plugin,
      ) ?? [];
    const parser = plugins.length > 0 ? "typescript" : "babel-ts";
    try {
      return {
        text: await prettier.format(text, {
          ...options,
          filepath: file,
          parser,
          plugins,
        }),
        problems,
      };
    } catch {
      const names = options.plugins?.map((plugin) =>
        typeof plugin === "string" ? basename(plugin) : "an object",
      );
      const problems = [
        unformattedOutput(
          `a plug-in failed or is missing (${names?.join(", ")})`,
        ),
      ];
      return {
        text: await prettier.format(text, {
          ...options,
          parser: "babel-ts",
          plugins: [],
        }),
        problems,
      };
    }
  } catch (error) {
    return {
      text,
      problems: [unformattedOutput(messageOf(error).split("\n")[0] ?? "")],
    };
  }
}

/** The files that may configure prettier. All are read, so that watch mode knows of each. */
function findConfiguration(file: string, disk: Disk): string[] {
  return foldersUpFrom(folderOf(file)).flatMap((folder) => {
    const manifest = absolutePath(folder, "package.json");
    const json = parseJsonLeniently(disk.readText(manifest));
    const files = configurationFiles
      .map((name) => absolutePath(folder, name))
      .filter((each) => disk.isFile(each) && disk.readText(each) !== undefined);
    return isRecord(json) && "prettier" in json ? [manifest, ...files] : files;
  });
}

const loadedScripts = new Memo<string, string | undefined>();

/** Node keeps a module for the life of the process, so watch mode cannot follow a configuration that is one. */
function changedScripts(files: string[], disk: Disk): string[] {
  return files.filter(
    (file) =>
      /\.[cm]?[jt]s$/.test(file) &&
      loadedScripts.get(file, () => disk.readText(file)) !==
        disk.readText(file),
  );
}

const defaults = new Map<string, unknown>(
  Object.entries({
    printWidth: 80,
    tabWidth: 2,
    useTabs: false,
    semi: true,
    singleQuote: false,
    trailingComma: "all",
    bracketSpacing: true,
    arrowParens: "always",
    endOfLine: "lf",
  }),
);

function isDefault(options: Options): boolean {
  return Object.entries(options).every(
    ([key, value]) => key === "$schema" || defaults.get(key) === value,
  );
}

/** Prettier would look for a package from the working directory, which need not be the project's. */
function locatePlugin(name: string, file: string): string {
  try {
    return createRequire(file).resolve(name);
  } catch {
    return name;
  }
}
