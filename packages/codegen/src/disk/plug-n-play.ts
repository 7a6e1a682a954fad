// Yarn's Plug'n'Play installs no `node_modules`. Here each package gets an imaginary one, with a link for each of its
// dependencies, so that the rest of the compiler needs to know nothing of it. Yarn itself lets `fs` read its archives.
import { Module } from "node:module";
import { attempt } from "../support/attempt.js";
import { absolutePath } from "../support/paths.js";

interface Api {
  findPackageLocator(path: string): object | null;
  getPackageInformation(locator: object): {
    packageLocation: string;
    packageDependencies: Map<string, unknown>;
  } | null;
  resolveToUnqualified(
    name: string,
    issuer: string,
    options: { considerBuiltins: boolean },
  ): string | null;
  resolveVirtual?(path: string): string | null;
}

const loader: {
  builtinModules: readonly string[];
  findPnpApi?: (path: string) => Api | null;
} = Module;

interface Place {
  api: Api;
  owner: string;
  dependencies: string[];
  /** The segments after `node_modules`. */
  segments: string[];
}

/** Where a path in an imaginary `node_modules` leads. Any other path is returned as it is. */
export function followed(path: string): string {
  const place = placeOf(path);
  if (!place) return path;
  const { api, owner, segments } = place;
  const length = segments[0]?.startsWith("@") ? 2 : 1;
  const found =
    segments.length >= length &&
    attempt(() =>
      api.resolveToUnqualified(segments.slice(0, length).join("/"), owner, {
        considerBuiltins: false,
      }),
    );
  if (!found) return path;
  // A workspace with peers has a path for each dependent, but its sources must be known by one.
  const real = absolutePath(api.resolveVirtual?.(found) ?? found);
  return absolutePath(
    real.includes("/node_modules/") ? found : real,
    ...segments.slice(length),
  );
}

/** The subfolders of an imaginary `node_modules`, or of a scope in it. Empty for any other path. */
export function imaginaryFolders(path: string): string[] {
  const place = placeOf(path);
  if (!place) return [];
  const [scope, ...deeper] = place.segments;
  const names = place.dependencies.flatMap((name) => {
    const [first, second] = name.split("/");
    if (scope === undefined) return first ?? [];
    return first === scope && deeper.length === 0 ? (second ?? []) : [];
  });
  return [...new Set(names)];
}

function placeOf(path: string): Place | undefined {
  if (!loader.findPnpApi) return undefined;
  const segments = path.split("/").filter((each, at) => each || at === 0);
  const index = segments.lastIndexOf("node_modules");
  if (index < 0) return undefined;
  const owner = `${segments.slice(0, index).join("/")}/`;
  const api = attempt(() => loader.findPnpApi?.(owner));
  const locator = api?.findPackageLocator(owner);
  const found = locator && api?.getPackageInformation(locator);
  // The `node_modules` inside an archive is a real folder, and no package's own.
  if (
    !api ||
    !found ||
    absolutePath(found.packageLocation) !== absolutePath(owner)
  )
    return undefined;
  return {
    api,
    owner,
    dependencies: [...found.packageDependencies.keys()],
    segments: segments.slice(index + 1),
  };
}
