import { basename } from "node:path";
import type { Options } from "prettier";
import { unformattedOutput } from "../../diagnostics/messages/project.js";
import type { Problem } from "../../diagnostics/problem.js";
import type { Disk } from "../../disk/disk.js";
import { messageOf } from "../../disk/file-system.js";
import { absolutePath, folderOf, foldersUpFrom } from "../../support/paths.js";
import { Memo } from "../../support/collections.js";
import { isRecord, parseJsonLeniently } from "../../support/json.js";
import { allowTypeScript } from "./typed-scripts.js";

const scriptExtensions = ["js", "cjs", "mjs", "ts", "cts", "mts"];

const configurationFiles = [
  ...[".editorconfig", ".prettierrc", "package.yaml"],
  ...["json", "json5", "yaml", "yml", "toml", ...scriptExtensions].map(
    (extension) => `.prettierrc.${extension}`,
  ),
  ...scriptExtensions.map((extension) => `prettier.config.${extension}`),
];

const loadedScripts = new Memo<string, string | undefined>();

/** The project's options for a file. Absent if it has none, or they cannot be read. */
export async function readPrettierOptions(
  file: string,
  disk: Disk,
): Promise<{ options?: Options; problems: Problem[] }> {
  const files = findConfiguration(file, disk);
  if (files.length === 0) return { problems: [] };

  // Node keeps a module for the life of the process, so watch mode cannot follow a configuration that is one.
  const scripts = files.filter((each) => /\.[cm]?[jt]s$/.test(each));
  const problems = scripts
    .filter(
      (script) =>
        loadedScripts.get(script, () => disk.readText(script)) !==
        disk.readText(script),
    )
    .map((script) =>
      unformattedOutput(
        `${basename(script)} has changed, and a script is loaded once`,
        "restart di-gen",
      ),
    );
  try {
    await allowTypeScript(scripts, disk);
    const { resolveConfig } = await import("prettier");
    const options =
      (await resolveConfig(file, { editorconfig: true, useCache: false })) ??
      undefined;
    // Scripts, shared configurations and plug-ins read files that di-gen does not see.
    const isShared = (each: string): boolean =>
      /^\s*["'][^"'\n]*["']\s*$|"prettier"\s*:\s*"(?![\d^~>*]|latest|catalog:)/.test(
        disk.readText(each) ?? "",
      );
    if (
      problems.length > 0 ||
      options?.plugins?.length ||
      files.some(isShared) ||
      scripts.some((each) =>
        /\b(import|require|process)\b/.test(
          withoutComments(disk.readText(each)),
        ),
      )
    ) {
      disk.dependsOnMore = true;
    }
    return { options, problems };
  } catch (error) {
    disk.dependsOnMore = true;
    return {
      problems: [unformattedOutput(messageOf(error).split("\n")[0] ?? "")],
    };
  }
}

/** Whether the nearest `.prettierignore` covers a file. */
export async function isIgnored(file: string, disk: Disk): Promise<boolean> {
  const ignorePath = foldersUpFrom(folderOf(file))
    .map((folder) => absolutePath(folder, ".prettierignore"))
    .find((each) => disk.readText(each) !== undefined);
  if (ignorePath === undefined) return false;
  const { getFileInfo } = await import("prettier");
  const settings = { ignorePath, withNodeModules: true, resolveConfig: false };
  return (await getFileInfo(file, settings)).ignored;
}

/** An unclosed comment is matched to the end and kept, so that the rest is not searched again for each line. */
function withoutComments(script = ""): string {
  return script.replace(/^[ \t]*\/\*[^]*?(\*\/|(?![^]))/gm, (all, end) =>
    end ? "" : all,
  );
}

/** The files that may configure prettier. All are read, so that watch mode and the cache know of each. */
function findConfiguration(file: string, disk: Disk): string[] {
  return foldersUpFrom(folderOf(file)).flatMap((folder) => {
    const manifest = absolutePath(folder, "package.json");
    const json = parseJsonLeniently(disk.readText(manifest));
    const files = configurationFiles
      .map((name) => absolutePath(folder, name))
      .filter((each) => disk.readText(each) !== undefined);
    return isRecord(json) && "prettier" in json ? [manifest, ...files] : files;
  });
}
