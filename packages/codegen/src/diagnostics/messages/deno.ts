// Faults of a Deno project, and what di-gen cannot resolve in one.
import type { Problem, Span } from "../problem.js";
import type { Subject } from "./graph.js";

/** How di-gen can come to see what a module, or one of Deno's globals, declares. */
function howToRead(home: string): string {
  if (home === "Deno") return "install @types/deno into node_modules";
  if (/^(node:|NodeJS$|Buffer$)/.test(home))
    return "install @types/node into node_modules";
  return home.startsWith("npm:")
    ? 'have "deno install" put the package and its types into node_modules, for which deno.json needs "nodeModulesDir" unless there is a package.json'
    : "map it to an npm package or to local files in deno.json";
}

export function malformedDenoJson(reason: string, span: Span): Problem {
  return {
    code: "invalid-tsconfig",
    message: `Deno's configuration is not valid: ${reason}`,
    span,
    fix: "correct it, so that Deno accepts it too",
  };
}

export function unreadableImportMap(path: string, span: Span): Problem {
  return {
    code: "invalid-tsconfig",
    message: `cannot read the import map ${path}`,
    span,
    fix: 'name a local file, or write its entries under "imports"',
  };
}

export function unresolvedUnderDeno(
  specifier: string,
  isMarker: boolean,
  span: Span,
): Problem {
  const isRelative = specifier.startsWith(".");
  return {
    code: "unresolved-type",
    message: `cannot resolve the module ${JSON.stringify(specifier)} under Deno`,
    span,
    isHarmlessOutsideServices: !isRelative && !isMarker,
    fix: isRelative
      ? "correct the path"
      : specifier.includes("di-gen")
        ? 'import from "di-gen/runtime", and run "di-gen init", which maps that to a local copy; map its other entries to the files of their names there'
        : 'map it under "imports" in deno.json, or correct the path that it is mapped to; if package.json lists it, run "deno install"',
  };
}

export function unknownExporter(name: string, span: Span): Problem {
  return {
    code: "unresolved-type",
    message: `cannot resolve ${name} under Deno, since "export *" passes on several modules that di-gen cannot read`,
    span,
    isHarmlessOutsideServices: true,
    fix: `export ${name} by name from the module that has it`,
  };
}

export function opaqueBase(name: string, home: string, span: Span): Problem {
  return {
    code: "unresolved-type",
    message: `cannot resolve the constructor of ${name} under Deno, since di-gen cannot read ${home}`,
    span,
    fix: `give the class a constructor of its own that calls super(), or ${howToRead(home)}`,
  };
}

export function opaqueArgument(name: string, span: Span): Problem {
  return {
    code: "unresolved-type",
    message: `cannot resolve the type argument of this ${name} under Deno, since it is inferred from something that di-gen cannot read`,
    span,
    fix: "write the type out: those of Deno itself and of jsr:, https: and uninstalled npm: modules are keys only where they are named",
  };
}

/** For a result that is inferred as `any`. */
export function mayBeOpaque(problem: Problem): Problem {
  const text =
    "under Deno, di-gen cannot resolve what is inferred from Deno's own APIs, or from a jsr:, https: or uninstalled npm: module";
  return { ...problem, notes: [{ label: "note", text }] };
}

/** A note for a missing binding. */
export function matchedByName(name: string, home: string): string {
  return `di-gen cannot read ${home} under Deno, so ${name} matches only the same export of the same module, with the same type arguments`;
}

export function mayAlsoProvide(
  key: string,
  isCollection: boolean,
  other: Subject,
  provided: string,
  span: Span,
): Problem {
  return {
    code: isCollection ? "incomplete-collection" : "unmatched-optional",
    severity: "warning",
    message: `${isCollection ? `this leaves out ${other.label}` : "this is always undefined"}, though di-gen cannot resolve under Deno whether ${provided} is also ${key}`,
    span,
    notes: [
      {
        label: "close",
        subject: other.label,
        span: other.span,
        text: `provides ${provided}`,
      },
    ],
    fix: `if it is, import and write both alike, or list ${key} after "implements"; if not, ask for and provide Named<${key}, "name">`,
  };
}

export function runtimeNotLocal(specifier: string, span: Span): Problem {
  return {
    code: "not-exported",
    message: `the generated module needs ${specifier}, which leads to no local copy of di-gen under Deno`,
    span,
    fix: 'run "di-gen init", which copies the runtime into the project and maps it; do not get it from a registry, where a package of that name is not this one',
  };
}

export function runtimeNotMapped(
  specifier: string,
  importer: string,
  span: Span,
): Problem {
  const entry = specifier.split("/")[2] ?? "index";
  return {
    code: "not-exported",
    severity: "warning",
    message: `${importer} imports ${specifier}, which leads to no local copy of di-gen under Deno`,
    span,
    fix: `add "${specifier}": "./di-gen-runtime/${entry}.js" to "imports" here; do not get it from a registry, where a package of that name is not this one`,
  };
}
