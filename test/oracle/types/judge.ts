// Puts one program to di-gen and to the oracle, and demands that they agree.
import fs from "node:fs";
import path from "node:path";
import { compile } from "@di-gen/codegen";
import ts from "typescript";
import { expect } from "vitest";
import { createProject, writeFiles } from "../../support/project.js";
import { expectedWiring } from "./expected.js";
import { describeActual, describeExpected } from "./instances.js";
import { Unspecified } from "./keys.js";

const output = "src/dependencies.gen.ts";
const unusedName = /error TS6133/;

/** Returns a function that makes a program of files in memory. What is installed is parsed and resolved once. */
function programMaker(folder) {
  const { options } = ts.getParsedCommandLineOfConfigFile(
    path.join(folder, "tsconfig.json"),
    {},
    ts.sys,
  );
  const disk = ts.createCompilerHost(options, true);
  const installed = new Map();
  const resolutions = ts.createModuleResolutionCache(
    folder,
    (name) => name,
    options,
  );
  return (files) => {
    const own = (name) => files[path.relative(folder, name)];
    const host = {
      ...disk,
      getCurrentDirectory: () => folder,
      getModuleResolutionCache: () => resolutions,
      resolveModuleNameLiterals: (literals, from) =>
        literals.map(({ text }) =>
          ts.resolveModuleName(
            text,
            from,
            options,
            disk,
            resolutions,
            undefined,
            ts.ModuleKind.ESNext,
          ),
        ),
      getSourceFile(name, version) {
        if (own(name) !== undefined)
          return ts.createSourceFile(name, own(name), version, true);
        if (!installed.has(name))
          installed.set(name, disk.getSourceFile(name, version));
        return installed.get(name);
      },
    };
    const names = Object.keys(files).map((name) => path.join(folder, name));
    const program = ts.createProgram(names, options, host);
    const errorsIn = (name) => {
      const source = program.getSourceFile(path.join(folder, name));
      return [
        ...program.getSyntacticDiagnostics(source),
        ...program.getSemanticDiagnostics(source),
      ].map((error) => ts.formatDiagnostic(error, host));
    };
    const sources = names
      .filter((name) => !name.endsWith(output))
      .map(program.getSourceFile);
    return { checker: program.getTypeChecker(), sources, errorsIn };
  };
}

function expectSameFaults(folder, errors, faults) {
  const lineOf = (node) => {
    const source = node.getSourceFile();
    const { line } = source.getLineAndCharacterOfPosition(node.getStart());
    return `${path.relative(folder, source.fileName)}:${line + 1}`;
  };
  const allowed = faults.flatMap(({ code, places }) =>
    places.map((place) => `${code}@${lineOf(place)}`),
  );
  const unfounded = errors
    .filter(
      ({ code, file, line }) => !allowed.includes(`${code}@${file}:${line}`),
    )
    .map(
      ({ code, file, line, message }) => `${code}@${file}:${line} ${message}`,
    );
  expect(unfounded, `errors other than the oracle's [${allowed}]`).toEqual([]);
  // A cause is reported once, however many places it touches.
  const unreported = faults.filter(
    ({ code }) => !errors.some((error) => error.code === code),
  );
  expect(
    unreported.map(({ code, places }) => `${code}@${lineOf(places[0])}`),
    "faults that were not reported",
  ).toEqual([]);
}

/** What a correct program put to the test. */
function traitsOf(services, found) {
  const isProvided = (trait) =>
    services.some(
      ({ provider, spellings }) => provider[trait] && spellings.size > 0,
    );
  const isAsked = (trait) =>
    services.some(({ requests }) => requests.some((each) => each[trait]));
  const traits = {
    ...found,
    "a function": isProvided("isFunction"),
    "a named function": isProvided("isNamedFunction"),
    Wraps: isProvided("isWrapper"),
    "a Fallback in use": isProvided("isFallback"),
    "an options object": isAsked("isMember"),
    "a view": isAsked("isView"),
    ByName: isAsked("isKeyed"),
    success: true,
    "merged spellings": services.some(
      ({ isShared, spellings }) => isShared && spellings.size > 1,
    ),
    "separate instantiations":
      new Set(services.map(({ name }) => name)).size < services.length,
    "a collection": services.some(({ args }) =>
      args.some((arg) => typeof arg === "function" && arg().length > 1),
    ),
    "an absent optional": services.some(({ args }) => args.includes(undefined)),
  };
  return Object.keys(traits).filter((name) => traits[name]);
}

/** Returns a function that judges a program's files, and says what came of it. */
export function createJudge() {
  const folder = createProject(
    {},
    { lib: ["es5", "esnext.disposable"], types: [] },
  );
  const programOf = programMaker(folder);

  return async (files) => {
    fs.rmSync(path.join(folder, "src"), { recursive: true, force: true });
    writeFiles(folder, files);
    const compilation = await compile({ cwd: folder });
    const errors = compilation.diagnostics.filter(
      ({ severity }) => severity === "error",
    );
    const all =
      errors.length > 0
        ? files
        : { ...files, [output]: compilation.files[0].text };
    const { checker, sources, errorsIn } = programOf(all);
    try {
      const { roots, services, faults, hasRivals, traits } = expectedWiring(
        checker,
        sources,
      );
      // Providers that spell one key differently each serve their own spelling, with a warning.
      const respelt = compilation.diagnostics.find(
        ({ code, severity }) =>
          ["duplicate-binding", "ambiguous-binding"].includes(code) &&
          severity === "warning",
      );
      if (respelt) {
        expect(hasRivals, "two providers of one key").toBe(true);
        if (errors.length === 0)
          expect(errorsIn(output), "the output's type errors").toEqual([]);
        return [respelt.code];
      }
      expectSameFaults(folder, errors, faults);
      if (errors.length > 0)
        return [...new Set(errors.map(({ code }) => code))];
      expect(errorsIn(output), "the output's type errors").toEqual([]);
      expect(await describeActual(all, roots), "the instances").toEqual(
        describeExpected(roots),
      );
      return traitsOf(services, traits);
    } catch (error) {
      if (error instanceof Unspecified) return ["unspecified", error.message];
      // Checking the program itself is slow, and matters only for where the blame lies.
      const own = Object.keys(files)
        .flatMap(errorsIn)
        .filter((each) => !unusedName.test(each));
      expect(own, "the random program's own type errors").toEqual([]);
      throw error;
    }
  };
}
