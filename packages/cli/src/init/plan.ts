// What `init` would change in a package, and what it leaves to the user.
import { existsSync } from "node:fs";
import path from "node:path";
import { ownPackage } from "../files/package-files.js";
import { formattersOf } from "./formatters.js";
import {
  configurationOf,
  frameworkOf,
  withProcessGlobal,
  type Framework,
} from "./frameworks.js";
import { nextConfigurationIn, wrapped } from "./next-configuration.js";
import { readText, withScripts, type PackageJson } from "./package-json.js";
import { packageManagerOf } from "./package-manager.js";
import { planScripts } from "./scripts.js";
import { viteConfigurationIn, withPlugin } from "./vite-configuration.js";

export interface Package {
  folder: string;
  /** The folder of its tsconfig. */
  root: string;
  json: PackageJson;
  isLibrary: boolean;
  /** The `-p` flag, from the package's folder. */
  project?: string;
  /** Whether an earlier run has left an output. */
  hasOutput: boolean;
}

export interface Edit {
  file: string;
  text: string;
  /** Completes "di-gen: FILE: ". An edit with an empty one is not mentioned. */
  summary: string;
}

export interface Plan {
  /** The framework, the package manager and the formatters. */
  found: string[];
  edits: Edit[];
  /** One line each. */
  notes: string[];
  /** Paragraphs, for after the run. */
  advice: string[];
  /** The line to type in order to generate. */
  generate: string;
}

type Part = Partial<Pick<Plan, "edits" | "advice">>;

export function planFor(home: Package): Plan {
  const { folder, json, isLibrary, project } = home;
  const framework = isLibrary
    ? undefined
    : frameworkOf(folder, json.dependencies, json.peers);
  const manager = packageManagerOf(folder);
  const formatters = formattersOf(folder, json.dependencies);
  const command = [
    ...(framework?.prepare ? [framework.prepare, "&&"] : []),
    "di-gen",
    ...(isLibrary ? ["--library"] : []),
    ...(project ? ["-p", JSON.stringify(project)] : []),
  ].join(" ");
  const { changes, once, watch, notes } = planScripts(json.scripts, {
    command,
    canWatch: !isLibrary,
    builds: framework?.builds ?? [],
    runsPreScripts: manager.runsPreScripts,
  });
  const lineOf = (script: string | undefined, otherwise: string): string =>
    script === undefined ? otherwise : `${manager.name} run ${script}`;

  const scripts: Edit = {
    file: path.join(folder, "package.json"),
    text: withScripts(json.text, changes),
    summary: `di-gen now runs in ${[...changes.keys()].join(", ")}`,
  };
  const next = framework?.name === "Next" ? nextPart(home) : undefined;
  const parts: Part[] = [
    { edits: changes.size > 0 ? [scripts] : [] },
    framework
      ? targetsPart(
          home,
          next && !next.advice ? withProcessGlobal(framework) : framework,
        )
      : {},
    isLibrary
      ? {}
      : (next ??
        vitePart(home) ?? {
          advice: [
            `To generate on every save: ${lineOf(watch, `${command} --watch`)}`,
          ],
        }),
  ];
  return {
    found: [framework ?? [], manager, ...formatters]
      .flat()
      .map(({ name }) => name),
    edits: parts.flatMap(({ edits = [] }) => edits),
    notes: [
      ...notes,
      ...formatters.flatMap(({ name, advice }) =>
        advice ? `so that ${name} leaves the output alone, ${advice}` : [],
      ),
    ],
    advice: parts.flatMap(({ advice = [] }) => advice),
    generate: lineOf(once, command),
  };
}

/** A project that uses di-gen already keeps its outputs, since its code imports them. */
function targetsPart(
  { folder, root, json, hasOutput }: Package,
  framework: Framework,
): Part {
  const name = "di-gen.config.json";
  const existing = [root, folder]
    .map((each) => path.join(each, name))
    .find((each) => existsSync(each));
  if (existing && readText(existing)?.includes('"platform"')) return {};

  const { server, browser } = framework.targets;
  const text = configurationOf(framework, json.text);
  const use = `Import Dependencies from ${server.out} on the server, and from ${browser.out} in the browser. ${framework.rule}`;
  const isInUse =
    existing !== undefined ||
    hasOutput ||
    [...json.scripts.values()].some((line) => /\bdi-gen\b/.test(line));
  return isInUse || path.relative(root, folder) !== ""
    ? {
        advice: [
          `A page that imports the output brings every service into the browser, with its secrets. To prevent that, put this into ${name}:`,
          text.trimEnd(),
          `After that: ${use}`,
        ],
      }
    : {
        edits: [
          {
            file: path.join(folder, name),
            text,
            summary: "a target for the server and one for the browser",
          },
        ],
        advice: [use],
      };
}

function vitePart({ folder, json, project }: Package): Part | undefined {
  const file = viteConfigurationIn(folder);
  if (!file && !json.dependencies.has("vite")) return undefined;
  const text = file && readText(file);
  if (text && /["']@?di-gen\/(cli\/)?vite["']/.test(text)) return {};

  const specifier = `${ownPackage().name}/vite`;
  const call = `diGen(${project ? `{ project: ${JSON.stringify(project)} }` : ""})`;
  // The plug-in is an ES module.
  const isModule =
    /\.m[jt]s$/.test(file ?? "") || json.fields.get("type") === "module";
  const edited = text && isModule && withPlugin(text, specifier, call);
  return file && edited
    ? {
        edits: [
          {
            file,
            text: edited,
            summary: "the plug-in generates on every save",
          },
        ],
      }
    : {
        advice: [
          "To generate on every save, add the plug-in to your Vite configuration. It looks for the tsconfig from Vite's root, unless its option project names one.",
          `  import diGen from "${specifier}";\n  plugins: [${call}]`,
        ],
      };
}

function nextPart({ folder, json, project }: Package): Part {
  const file = nextConfigurationIn(folder);
  const text = existsSync(file)
    ? readText(file)
    : "const nextConfig = {};\n\nexport default nextConfig;\n";
  if (text && /["']@?di-gen\/(cli\/)?next["']/.test(text)) return {};

  const { name } = ownPackage();
  const specifier = `${name}/next`;
  const options = project ? `, { project: ${JSON.stringify(project)} }` : "";
  const edited =
    text &&
    wrapped(text, {
      specifier,
      options,
      isTyped: file.endsWith("ts"),
      isForDevelopment: !json.inProduction.has(name),
    });
  return edited
    ? {
        edits: [
          { file, text: edited, summary: "withDiGen generates on every save" },
        ],
      }
    : {
        advice: [
          `To generate on every save, wrap what ${path.basename(file)} exports. After that, give the server's target "global": "process", so that pages and route handlers share one container.`,
          `  import { withDiGen } from "${specifier}";\n  export default withDiGen(nextConfig${options});`,
        ],
      };
}
