// Faults in one class or method, seen without the rest of the graph.
import { isIdentifier } from "../../support/identifiers.js";
import { isRuntimeName, lifetimeMarkers } from "../../support/runtime-names.js";
import { intended } from "../../support/suggest.js";
import type { Problem, Span } from "../problem.js";

export function unresolvedImport(
  specifier: string,
  isMarker: boolean,
  span: Span,
): Problem {
  const isRelative = specifier.startsWith(".");
  return {
    code: "unresolved-type",
    message: `cannot find the module ${JSON.stringify(specifier)}`,
    span,
    isHarmlessOutsideServices: !isRelative && !isMarker,
    remedy: isRelative ? { kind: "add extension", span } : undefined,
    fix: isRelative
      ? "correct the path; under node16 and nodenext, an ES module must write the extension too"
      : /^(npm|jsr|https?):/.test(specifier)
        ? 'if this is a Deno project, name its deno.json with -p, or as "project" in di-gen.config.json'
        : 'install the package and its types, or check "paths" in the tsconfig',
  };
}

export function unresolvedType(name: string, span: Span): Problem {
  const marker = intended(name, lifetimeMarkers.keys());
  return {
    code: "unresolved-type",
    message: `cannot find the type ${name}`,
    span,
    remedy: isRuntimeName(name) ? { kind: "import", span, name } : undefined,
    fix:
      marker && marker !== name
        ? `if you mean the marker, write ${marker} and import it; otherwise import ${name} from a module that exports it`
        : `import ${name} from a module that exports it, or correct its spelling`,
  };
}

export function unresolvedBase(span: Span): Problem {
  return {
    code: "unresolved-type",
    message: "cannot tell which class this one extends",
    span,
    fix: "import the base class, and install its types if it comes from a package",
  };
}

/** The same fault, in a class that has no marker as far as can be seen. */
export function mayHideService(problem: Problem): Problem {
  const note = {
    label: "note",
    text: "a marker could come from there, so a service may be overlooked",
  };
  return {
    ...problem,
    severity: problem.isHarmlessOutsideServices ? "warning" : undefined,
    notes: [note],
  };
}

export function conflictingLifetimes(
  name: string,
  markers: string[],
  span: Span,
): Problem {
  return {
    code: "conflicting-lifetimes",
    message: `${name} is marked ${markers.join(" and ")}`,
    span,
    fix: "keep one marker; those of abstract base classes and of implemented interfaces count too",
  };
}

export function notExported(name: string, span: Span): Problem {
  return {
    code: "not-exported",
    message: `${name} is not exported, so the generated module cannot import it`,
    span,
    remedy: { kind: "export", span, name },
    fix: `write "export class ${name}", and export any namespace around it`,
  };
}

export function localClass(name: string | undefined, span: Span): Problem {
  return {
    code: "not-exported",
    message: `${name ?? "this class"} is declared inside a function or an expression, so the generated module cannot import it`,
    span,
    fix: 'declare it at the top of its file with "export class", or remove its marker',
  };
}

export function ambientClass(name: string, span: Span): Problem {
  return {
    code: "not-constructible",
    message: `${name} is only declared: there is no class to construct`,
    span,
    fix: 'remove "declare", or provide it from a binding method',
  };
}

export function hiddenConstructor(
  name: string,
  visibility: string,
  inheritedFrom: string | undefined,
  span: Span,
): Problem {
  return {
    code: "not-constructible",
    message: inheritedFrom
      ? `${name} inherits a ${visibility} constructor from ${inheritedFrom}`
      : `the constructor of ${name} is ${visibility}`,
    span,
    fix: `give ${name} a public constructor, or remove its marker and provide it from a binding method`,
  };
}

export function overloadedConstructor(name: string, span: Span): Problem {
  return {
    code: "not-constructible",
    message: `the constructor of ${name} has overloads, and none includes the others`,
    span,
    fix: `give ${name} one constructor, or remove its marker and choose an overload in a binding method`,
  };
}

export function genericModule(name: string, span: Span): Problem {
  return {
    code: "not-constructible",
    message: `the binding module ${name} is generic, and nothing says what its type arguments are`,
    span,
    fix: "move the type parameters to its methods",
  };
}

export function overloadedMethod(label: string, span: Span): Problem {
  return {
    code: "invalid-binding",
    message: `${label} has overloads, so it is not clear what it provides`,
    span,
    fix: "write one method for each type",
  };
}

export function resultIsNoKey(
  label: string,
  type: string,
  reason: NoKeyReason,
  isInferred: boolean,
  span: Span,
): Problem {
  const name = isInferred ? "write the return type" : "give the type a name";
  const texts: Record<NoKeyReason, [string, string]> = {
    nothing: [
      "returns nothing",
      "return what it provides, or make it private if it is a helper",
    ],
    untyped: [
      `returns ${type}, which says nothing about what it provides`,
      "write the type that it provides as its return type",
    ],
    primitive: [
      `returns a bare ${type}, which is never a key`,
      `${name}: Named<${type}, "name"> is a key, and so is an alias of it`,
    ],
    "badly named": [
      `returns ${type}, which does not have one name that is known at build time`,
      "give it one name, as a string literal",
    ],
    unnamed: [
      `returns ${type}, which has no name to be asked for by`,
      `${name}: an interface or an alias is a key`,
    ],
    reserved: [
      `returns ${type}, which only di-gen provides`,
      "return the instance itself",
    ],
  };
  const [message, fix] = texts[reason];
  return { code: "invalid-binding", message: `${label} ${message}`, span, fix };
}

export function undecidedTypeParameter(
  label: string,
  name: string,
  span: Span,
): Problem {
  return {
    code: "invalid-binding",
    message: `the return type of ${label} does not mention ${name}, so no request can say what it is`,
    span,
    fix: `use ${name} in the return type, or replace it with a fixed type`,
  };
}

export function envNotConstant(span: Span): Problem {
  return {
    code: "invalid-binding",
    message:
      "this environment's name is not a string that is known at build time",
    span,
    fix: 'write Env<"test">, or Env<"test" | "preview">',
  };
}

export function notAScope(type: string, span: Span): Problem {
  return {
    code: "invalid-scope",
    message: `${type} is not a scope`,
    span,
    fix:
      isIdentifier(type) && !/^[a-z]/.test(type)
        ? `declare it as "export interface ${type} extends Scope {}"`
        : 'name an interface that extends Scope, such as "export interface RequestScope extends Scope {}"',
  };
}

export function invalidScope(
  name: string,
  fault: "two parents" | "own parent",
  span: Span,
): Problem {
  const texts: Record<typeof fault, [string, string]> = {
    "two parents": ["has two different parents", "extend Scope once"],
    "own parent": [
      "is nested in itself",
      "let the outermost scope extend plain Scope",
    ],
  };
  const [reason, fix] = texts[fault];
  return {
    code: "invalid-scope",
    message: `the scope ${name} ${reason}`,
    span,
    fix,
  };
}

export function scopeNotExported(name: string, span: Span): Problem {
  return {
    ...notExported(name, span),
    fix: `write "export interface ${name}"`,
  };
}

export function nameNotConstant(span: Span): Problem {
  return {
    code: "invalid-injection",
    message: "this name is not a string that is known at build time",
    span,
    fix: "pass a string literal, or a const that holds one",
  };
}

export function unsettableProperty(
  name: string,
  kind: "static" | "hash" | "computed",
  span: Span,
): Problem {
  const texts: Record<typeof kind, [string, string]> = {
    static: [
      "it is static, and containers are independent",
      "make it an instance property",
    ],
    hash: [
      "only its own class can set a #private field",
      `declare it as "private ${name.slice(1)}", or take a constructor parameter`,
    ],
    computed: ["its name is computed", "give it a plain name"],
  };
  const [reason, fix] = texts[kind];
  return {
    code: "invalid-injection",
    message: `${name} cannot be injected: ${reason}`,
    span,
    fix,
  };
}

export function injectedMethod(name: string, span: Span): Problem {
  return {
    code: "invalid-injection",
    message: `${name} is a method, and methods are not injected`,
    span,
    fix: "inject a property, and use it in the initialize() of Initializable",
  };
}

export function assistedProperty(name: string, span: Span): Problem {
  return {
    code: "invalid-assisted",
    message: `the property ${name} cannot be assisted`,
    span,
    fix: "make it a constructor parameter",
  };
}

export function decoratorsDisabled(span: Span): Problem {
  return {
    code: "decorators-disabled",
    message:
      'a parameter decorator needs "experimentalDecorators" in the tsconfig',
    span,
    fix: "turn that option on, or do without: parameters are injected anyway, and Assisted<T> says what @Assisted does",
  };
}

export function assistedAndInjected(name: string, span: Span): Problem {
  return {
    code: "invalid-assisted",
    message: `${name} is marked as both injected and assisted`,
    span,
    fix: "keep Assisted if the caller supplies it, and Inject if the container does",
  };
}

export function importCycle(
  base: string,
  service: { name: string; span: Span },
  span: Span,
): Problem {
  return {
    code: "import-cycle",
    severity: "warning",
    message: `this import loads the generated module, which loads a subclass of ${base} before ${base} exists`,
    span,
    notes: [{ label: "subclass", subject: service.name, span: service.span }],
    fix: `take what ${base} needs as a constructor parameter, so that its file does not load the generated module`,
  };
}

export type NoKeyReason =
  "nothing" | "untyped" | "primitive" | "unnamed" | "reserved" | "badly named";
