// What frameworks keep on the server, and what their bundlers leave out of the browser's code.
import { absolutePath, isInside, relativePath } from "../support/paths.js";
import type { PackageFiles } from "./packages.js";

export interface Bundler {
  /** The expressions that it replaces in the browser's code, each with its value. */
  constants: ReadonlyMap<string, boolean | string>;
  /** The usual condition for code that is only for the server. */
  guard?: string;
  /** Vite applies every entry of a `browser` field, and also drops what `&&`, `||` or an early exit skips. The others do so only in part. */
  isVite: boolean;
}

export interface Framework {
  /** Whether the file lies in a place that is reserved for the server. */
  isServerFile: (file: string) => boolean;
  /** The browser gets a stub in place of a file that begins with `"use server"`. */
  hasServerActions: boolean;
  /** The same for SvelteKit's `.remote.ts` files. */
  hasRemoteFiles: boolean;
  /** TanStack Start takes the handlers of its server functions out of the browser's code. */
  hasServerFunctions: boolean;
  bundler: Bundler;
}

export const startPackages = ["react", "solid", "vue"].map(
  (name) => `@tanstack/${name}-start`,
);

const beside = /(^|\/)\.server\/|\.server\.[^/.]+$/;

/** By the package that a project on the framework depends on. The paths start from the project's `package.json`. */
const serverPaths = new Map([
  ["@sveltejs/kit", /^(?!src\/routes\/)(.+\/)?server\/|[/.+]server\.[^/]+$/],
  ["nuxt", /^(src\/|(layers|modules)\/.+\/)?server\//],
  ["@react-router/dev", beside],
  ["@remix-run/dev", beside],
  ...startPackages.map((name) => [name, /\.server\.[^/]+$/] as const),
]);

/** These cannot be loaded in a browser. */
export const serverModules: ReadonlySet<string> = new Set([
  "server-only",
  "next/headers",
  "$app/server",
  "$app/env/private",
  "$env/static/private",
  "$env/dynamic/private",
  ...startPackages.flatMap((name) => [`${name}/server`, `${name}/server-only`]),
]);

/** React Router and Expo replace such files only together with one of these. */
const actionPackages = [
  "next",
  "waku",
  "rwsdk",
  "@solidjs/start",
  "@vitejs/plugin-rsc",
  "@parcel/rsc",
  "react-server-dom-parcel",
  "react-server-dom-webpack",
];

/** The first that fits counts, since a project on Next or Nuxt may have Vite for its tests. */
const bundlers: [packages: string[], Bundler][] = [
  [
    ["next"],
    {
      constants: new Map([["typeof window", "object"]]),
      guard: 'typeof window === "undefined"',
      isVite: false,
    },
  ],
  [
    ["nuxt"],
    {
      constants: new Map([
        ["import.meta.server", false],
        ["import.meta.client", true],
        ["import.meta.browser", true],
      ]),
      guard: "import.meta.server",
      // It can also build with webpack.
      isVite: false,
    },
  ],
  [
    ["vite", "astro", "@sveltejs/kit"],
    {
      constants: new Map([["import.meta.env.SSR", false]]),
      guard: "import.meta.env.SSR",
      isVite: true,
    },
  ],
];

const anyBundler: Bundler = { constants: new Map(), isVite: false };

/** By what the nearest `package.json` installs. */
export function frameworkOf(root: string, packages: PackageFiles): Framework {
  const { folder = root, installs = [] } =
    packages.scopeOf(absolutePath(root, "package.json")) ?? {};
  const hasAny = (names: string[]): boolean =>
    names.some((name) => installs.includes(name));
  const patterns = installs.flatMap((name) => serverPaths.get(name) ?? []);
  return {
    isServerFile: (file) =>
      isInside(folder, file) &&
      patterns.some((each) => each.test(relativePath(folder, file))),
    hasServerActions: hasAny(actionPackages),
    hasRemoteFiles: hasAny(["@sveltejs/kit"]),
    hasServerFunctions: hasAny(startPackages),
    bundler: bundlers.find(([names]) => hasAny(names))?.[1] ?? anyBundler,
  };
}
