// Faults of libraries, and of the packages that join a graph.
import type { Problem, Span } from "../problem.js";

export function packageNotInstalled(name: string, span?: Span): Problem {
  return {
    code: "invalid-config",
    message: `the package ${JSON.stringify(name)} is not installed`,
    span,
    fix: 'install it, or remove it from "packages"',
  };
}

export function noManifest(name: string, span?: Span): Problem {
  return {
    code: "invalid-manifest",
    message: `${name} has no di-gen.manifest.json, and its exports do not lead to TypeScript sources`,
    span,
    fix: `run di-gen --library in ${name}, and publish the manifest with it`,
  };
}

export function newerManifest(
  name: string,
  version: number,
  known: number,
  span: Span,
): Problem {
  return {
    code: "invalid-manifest",
    message: `the manifest of ${name} has format version ${version}, and this di-gen reads up to ${known}`,
    span,
    fix: `upgrade di-gen, or use an earlier version of ${name}`,
  };
}

export function malformedManifest(
  name: string,
  reason: string,
  span: Span,
): Problem {
  return {
    code: "invalid-manifest",
    message: `the manifest of ${name} is not valid: ${reason}`,
    span,
    fix: `reinstall ${name}, or run di-gen --library in it`,
  };
}

export function staleManifest(
  name: string,
  exported: string,
  specifier: string,
  span: Span,
): Problem {
  return {
    code: "invalid-manifest",
    message: `the manifest of ${name} does not match the declaration of ${exported} in ${JSON.stringify(specifier)}`,
    span,
    fix: `build ${name} and run di-gen --library in it again`,
  };
}

/** Only a warning, since the library may have excluded it on purpose. */
export function serviceLeftOut(
  name: string,
  service: string,
  span: Span,
): Problem {
  return {
    code: "invalid-manifest",
    severity: "warning",
    message: `${name} exports the service ${service}, but its manifest lacks it, so it is not wired`,
    span,
    fix: `run di-gen --library in ${name} again`,
  };
}

export function baseFromUnlistedLibrary(
  service: string,
  base: string,
  library: string,
  span: Span,
): Problem {
  return {
    code: "invalid-manifest",
    message: `${service} extends ${base}, whose decorators and private injections are only in the manifest of ${library}`,
    span,
    fix: `add "${library}" to "packages" in di-gen.config.json`,
  };
}

export function notPublic(name: string, library: string, span: Span): Problem {
  return {
    code: "not-exported",
    message: `${library} does not export ${name}, so the generated module cannot import it`,
    span,
    fix: `export ${name} as a value from a module that the "exports" or "main" of ${library} leads to, or exclude its file`,
  };
}

export function functionNotPublic(
  label: string,
  library: string,
  span: Span,
): Problem {
  return {
    code: "not-exported",
    message: `the result of ${label} has no name, and ${library} does not export the function that it is known by`,
    span,
    fix: "export the function from one of the package's entries, or give it a return type that is exported",
  };
}

export function privateTypeHidden(
  property: string,
  type: string,
  span: Span,
): Problem {
  return {
    code: "not-exported",
    message: `declaration files leave out the type of the private property ${property}, and the library does not export ${type}`,
    span,
    fix: "export the type from the library, or make the property protected",
  };
}

export function mixinInLibrary(name: string, span: Span): Problem {
  return {
    code: "invalid-injection",
    message: `${name} gets an injected property from a mixin, which declaration files do not keep`,
    span,
    fix: `declare the property in ${name} or in a plain base class`,
  };
}

export function manifestNotPublished(file: string, span: Span): Problem {
  return {
    code: "invalid-manifest",
    severity: "warning",
    message: `"files" in package.json leaves out ${file}`,
    span,
    fix: `add "${file}" to "files"`,
  };
}

export function manifestIgnored(
  file: string,
  ignoreFile: string,
  span: Span,
): Problem {
  return {
    code: "invalid-manifest",
    severity: "warning",
    message: `${ignoreFile} covers ${file}, and package.json has no "files", so the package would be published without it`,
    span,
    fix: `list "${file}" and the built files under "files" in package.json, or set "private" if the package is never published`,
  };
}

export function libraryWithoutPackage(): Problem {
  return {
    code: "invalid-usage",
    message:
      "--library needs a package.json with a name, at or above the tsconfig",
    fix: "run it in the library's package",
  };
}
