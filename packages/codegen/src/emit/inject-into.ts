import { typesOf } from "../resolve/construction.js";
import type { Service } from "../resolve/graph.js";
import { assignment } from "./construction.js";
import type { EmitContext } from "./context.js";
import { indented, statement, type Code } from "./format/code.js";
import { injectionText } from "./injections.js";

/** `injectInto`, for the unmarked classes with injected properties and for the services that have some. */
export function injectIntoCode(context: EmitContext): Code {
  const { services, targets } = context.graph;
  const filled = new Set(targets.map(({ type }) => type.id));
  const fillable = services.filter(
    ({ binding, typeArguments, type }) =>
      binding.properties.length > 0 &&
      typeArguments.length === 0 &&
      !filled.has(type.id),
  );
  // A subclass has more supertypes than its base, and must be tested for first.
  const classes = [...targets, ...fillable].sort(
    (a, b) => typesOf(b).length - typesOf(a).length,
  );
  const unused = classes.some((each) =>
    statementsFor(each, context).some((line) => /\bdependencies\b/.test(line)),
  )
    ? ""
    : "_";
  return statement(
    "export function injectInto<Target extends object>(",
    "  target: Target,",
    `  ${unused}dependencies: Dependencies = Dependencies.global,`,
    "): Target {",
    ...indented(
      classes.flatMap((each) => [
        `if (${context.helper("isInstance")}(target, ${context.signatures.owner(each)})) {`,
        ...indented([...statementsFor(each, context), "return target;"]),
        "}",
      ]),
    ),
    `  throw ${context.helper("notInjectable")}(target);`,
    "}",
  );
}

function statementsFor(
  { properties, binding }: Service,
  context: EmitContext,
): string[] {
  const assignments = properties.flatMap(
    ({ property: { name }, injection }) => {
      if (!injection || injection.kind === "absent") return [];
      return assignment(
        "target",
        { name, isAssignable: false },
        injectionText(injection, { container: "dependencies" }, context),
        context,
      );
    },
  );
  return binding.isInitializable
    ? [...assignments, `${context.helper("initializeOnce")}(target);`]
    : assignments;
}
