// Faults in what di-gen was told to read and write.
import type { Problem, Span } from "../problem.js";
import { intended } from "../../support/suggest.js";

export function noTsconfig(path: string | undefined, span?: Span): Problem {
  return {
    code: "no-tsconfig",
    message:
      path === undefined
        ? "there is no tsconfig.json or deno.json in this folder or above it"
        : `cannot read the tsconfig ${path}`,
    span,
    fix: "run di-gen inside a TypeScript project, or name its tsconfig with -p",
  };
}

export function malformedTsconfig(reason: string, span: Span): Problem {
  return {
    code: "invalid-tsconfig",
    message: `the tsconfig is not valid: ${reason}`,
    span,
    fix: howToMake(reason) ?? "correct it, so that tsc accepts it too",
  };
}

export function missingReference(path: string, span: Span): Problem {
  return {
    code: "invalid-tsconfig",
    message: `the tsconfig refers to ${path}, which cannot be read`,
    span,
    fix: howToMake(path) ?? 'correct the path under "references"',
  };
}

/** Some frameworks generate the tsconfig that the project's own extends or refers to. */
function howToMake(mention: string): string | undefined {
  const command = /\.svelte-kit\/tsconfig|\$app\/tsconfig/.test(mention)
    ? "svelte-kit sync"
    : /\.nuxt\/tsconfig/.test(mention)
      ? "nuxt prepare"
      : undefined;
  return (
    command &&
    `run ${command} before di-gen, since that generates the missing tsconfig`
  );
}

export function commonJsOutput(path: string): Problem {
  return {
    code: "commonjs-output",
    severity: "warning",
    message: `${path} counts as CommonJS, where "verbatimModuleSyntax" allows no import statements`,
    fix: 'name the output *.mts, or set "type": "module" in package.json',
  };
}

export function unlistedOutput(
  path: string,
  entry: string,
  span: Span,
): Problem {
  return {
    code: "unlisted-output",
    severity: "warning",
    message: `this composite project does not list ${path}, so tsc will refuse to compile it`,
    span,
    fix: `add ${JSON.stringify(entry)} to "files"`,
  };
}

export function malformedConfiguration(reason: string, span: Span): Problem {
  return {
    code: "invalid-config",
    message: `the configuration is not valid: ${reason}`,
    span,
    fix: "write one JSON object; comments and trailing commas are allowed",
  };
}

export function unknownSetting(
  key: string,
  suggestion: string | undefined,
  keys: string[],
  span: Span,
): Problem {
  // There are few keys, so one that begins as the word does is meant, as with "output".
  const isCertain =
    intended(key, keys) !== undefined ||
    keys.filter((each) => key.startsWith(each)).join() === suggestion;
  return {
    code: "invalid-config",
    message: `unknown configuration key ${JSON.stringify(key)}`,
    span,
    remedy:
      suggestion && isCertain
        ? { kind: "respell", span, what: "key", from: key, to: suggestion }
        : undefined,
    fix: suggestion
      ? `did you mean "${suggestion}"?`
      : `remove it; the keys are ${keys.join(", ")}`,
  };
}

export function wrongSetting(
  key: string,
  expected: string,
  span: Span,
  wrongItem?: string,
): Problem {
  const found =
    wrongItem === undefined ? "" : `, and has ${JSON.stringify(wrongItem)}`;
  return {
    code: "invalid-config",
    message: `"${key}" must be ${expected}${found}`,
    span,
    fix: "correct the value, or remove the key",
  };
}

export function outputNotTypeScript(path: string, span?: Span): Problem {
  return {
    code: span ? "invalid-config" : "invalid-usage",
    message: `the output ${path || "."} is not a TypeScript source file`,
    span,
    fix: "name a file that ends in .ts, .mts or .cts, such as src/dependencies.gen.ts",
  };
}

export function sameOutput(path: string, span?: Span): Problem {
  return {
    code: "invalid-config",
    message: `two targets write to ${path}`,
    span,
    fix: 'give each target an "out" of its own',
  };
}

export function unknownRoot(
  name: string,
  suggestions: string[],
  span?: Span,
): Problem {
  const to = intended(name, suggestions);
  return {
    code: "invalid-config",
    message: `the root ${JSON.stringify(name)} is not a service`,
    span,
    remedy:
      span && to
        ? { kind: "respell", span, what: "root", from: name, to }
        : undefined,
    fix: suggestions[0]
      ? `did you mean "${suggestions[0]}"?`
      : "name a service of this environment by its class or its accessor",
  };
}

export function unknownEnv(name: string, suggestion: string): Problem {
  return {
    code: "unknown-env",
    severity: "warning",
    message: `nothing is marked Env<${JSON.stringify(name)}>`,
    fix: `did you mean ${JSON.stringify(suggestion)}?`,
  };
}

/** The same problem, saying which of several outputs has it. */
export function inTarget(
  problem: Problem,
  output: string,
  env: string | undefined,
): Problem {
  const text =
    env === undefined
      ? output
      : `${output}, in the environment ${JSON.stringify(env)}`;
  return {
    ...problem,
    notes: [...(problem.notes ?? []), { label: "target", text }],
  };
}

export function noSources(isFiltered: boolean, span: Span): Problem {
  return {
    code: "no-sources",
    message: "the project has no TypeScript source files",
    span,
    fix: `check "include" and "exclude" in the tsconfig${isFiltered ? " and in di-gen.config.json" : ""}; test files and .d.ts files do not count`,
  };
}

export function outputLeftBehind(current: string, span: Span): Problem {
  return {
    code: "stale-output",
    severity: "warning",
    message: `this module is no longer generated: the output is ${current}`,
    span,
    fix: `import ${current} and delete this file, or name this one as an "out" in di-gen.config.json`,
  };
}

export function unreadableSource(reason: string, span: Span): Problem {
  return {
    code: "unreadable-source",
    message: `cannot read this file: ${reason}`,
    span,
    fix: 'make it readable, or list it under "exclude" in di-gen.config.json',
  };
}

export function syntaxError(reason: string, span: Span): Problem {
  return {
    code: "syntax-error",
    message: reason,
    span,
    fix: "correct the syntax: until then a service in this file could be overlooked",
  };
}

export function limitExceeded(what: string, fix: string, span?: Span): Problem {
  return { code: "limit-exceeded", message: what, span, fix };
}

export function unformattedOutput(
  reason: string,
  fix = "correct the prettier configuration, or install the plug-ins that it names",
): Problem {
  return {
    code: "unformatted-output",
    severity: "warning",
    message: `the output does not follow all of the project's prettier configuration: ${reason}`,
    fix,
  };
}
