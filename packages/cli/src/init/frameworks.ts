// The frameworks that run one project both on a server and in the browser.
import { existsSync } from "node:fs";
import path from "node:path";

export interface Target {
  out: string;
  include?: string[];
  exclude?: string[];
  platform?: "browser";
  global?: "process";
}

export interface Framework {
  name: string;
  /** Generates the tsconfig, which a fresh clone lacks. */
  prepare?: string;
  /** Its own scripts that build the application, besides `build`. */
  builds?: string[];
  targets: { server: Target; browser: Target };
  /** Which services the browser gets. */
  rule: string;
}

const output = "dependencies.gen.ts";

/** By the package that a project depends on. `has` tells whether the project has a file or folder. */
const frameworks = new Map<
  string,
  (has: (entry: string) => boolean) => Framework
>([
  [
    "next",
    (has) => {
      const src = has("src/app") || has("src/pages") ? "src/" : "";
      return {
        name: "Next",
        targets: {
          server: { out: `${src}server/${output}` },
          // Next reserves no folder for the server, so a service must ask to be in the browser.
          browser: {
            out: `${src}client/${output}`,
            include: [`${src}client`, `${src}components`],
            exclude: [`${src}server`],
            platform: "browser",
          },
        },
        rule: `The browser gets the services in ${src}client and ${src}components, and what they need, but never one in ${src}server.`,
      };
    },
  ],
  [
    "nuxt",
    (has) => ({
      name: "Nuxt",
      prepare: "nuxt prepare",
      builds: ["generate"],
      targets: {
        server: {
          out: `server/${output}`,
          include: ["**/server", "**/shared"],
        },
        browser: {
          out: has("app") ? `app/${output}` : output,
          exclude: ["**/server"],
          platform: "browser",
        },
      },
      rule: "The browser gets every service outside the folders named server.",
    }),
  ],
  [
    "@sveltejs/kit",
    () => ({
      name: "SvelteKit",
      prepare: "svelte-kit sync",
      targets: {
        server: { out: `src/lib/server/${output}` },
        browser: {
          out: `src/lib/${output}`,
          exclude: [
            "**/server",
            "**/server.*",
            "**/*.server.*",
            "**/+server.*",
          ],
          platform: "browser",
        },
      },
      rule: "The browser gets every service outside the folders named server and the files named server.ts, *.server.ts or +server.ts.",
    }),
  ],
]);

/** A package that has the framework as a peer is a library for it, and no application. */
export function frameworkOf(
  folder: string,
  dependencies: Set<string>,
  peers: Set<string>,
): Framework | undefined {
  return [...frameworks].find(
    ([name]) => dependencies.has(name) && !peers.has(name),
  )?.[1]((entry) => existsSync(path.join(folder, entry)));
}

/** Only beside a plug-in, without which a development server would keep the services from before an edit. */
export function withProcessGlobal(framework: Framework): Framework {
  const { server, browser } = framework.targets;
  return {
    ...framework,
    targets: { server: { ...server, global: "process" }, browser },
  };
}

/** The text of `di-gen.config.json`, indented and with line ends as in `model`. */
export function configurationOf({ targets }: Framework, model: string): string {
  const indent = /\n([ \t]+)/.exec(model)?.[1] ?? "  ";
  const text = JSON.stringify(
    { targets: [targets.server, targets.browser] },
    undefined,
    indent,
  ).replace(
    /\[\s+("[^\]]*")\s+\]/g,
    (_, items: string) => `[${items.split(/,\s+/).join(", ")}]`,
  );
  return `${text}\n`.replaceAll("\n", model.includes("\r\n") ? "\r\n" : "\n");
}
