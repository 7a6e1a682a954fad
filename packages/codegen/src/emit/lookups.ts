// `getInstance` and `findInstance`. They and their table are plain functions, which a bundler drops when unused.
import type { Type, TypeOfKind } from "../link/types.js";
import {
  assistedParameters,
  isInternal,
  isRequired,
  type Service,
} from "../resolve/graph.js";
import { compareText, distinctBy } from "../support/collections.js";
import type { EmitContext } from "./context.js";
import { callable, listing, statement, type Code } from "./format/code.js";

interface Lookup {
  accessor: string;
  type: TypeOfKind<"declared">;
  service: Service;
}

export function lookupCode(context: EmitContext): Code[] {
  const { imports, signatures } = context;
  const lookups = findLookups(context).map(({ accessor, type, service }) => ({
    accessor,
    name: signatures.classOf(type, "value"),
    isAsync: service.isAsync,
  }));
  const asyncClasses = lookups
    .filter(({ isAsync }) => isAsync)
    .map(({ name }) => `typeof ${name}`);
  const result = `${imports.runtime("InstanceOf", "type")}<Class${asyncClasses.length > 0 ? ", AsyncClass" : ""}>`;
  const lookUp = (
    name: string,
    bound: string,
    returned: string,
    helper: string,
  ): Code =>
    callable(
      `export function ${name}<Class extends ${bound}>(type: Class, dependencies: Dependencies = Dependencies.global): ${returned}`,
      [`return ${context.helper(helper)}(serviceClasses, type, dependencies);`],
    );
  const table = lookups.map(({ accessor, name }) =>
    accessor === name ? `${name},` : `${accessor}: ${name},`,
  );
  return [
    lookUp("getInstance", "ServiceClass", result, "getByClass"),
    lookUp(
      "findInstance",
      imports.runtime("AnyClass", "type"),
      `${result} | undefined`,
      "findByClass",
    ),
    unionType(
      "ServiceClass",
      lookups.map(({ name }) => `typeof ${name}`),
    ),
    ...(asyncClasses.length > 0 ? [unionType("AsyncClass", asyncClasses)] : []),
    listing(
      [
        `function serviceClasses(): ${imports.global("Record")}<string, unknown> {`,
        "  return {",
      ],
      table,
      ["  };", "}"],
    ),
  ];
}

/** The project's classes that an accessor gives without arguments. Importing one must not load what is loaded on demand. */
function findLookups({ graph }: EmitContext): Lookup[] {
  const deferredFiles = new Set(
    graph.services
      .filter(({ binding }) => binding.isOnDemand)
      .map(({ binding }) => binding.owner.declaration.span.file),
  );
  const lookups: Lookup[] = [];
  const consider = (accessor: string, type: Type, service: Service): void => {
    if (type.kind !== "declared" || type.args.length > 0) return;
    const { declaration, spelling } = type;
    const { supplied, isOnDemand, method, mayBeUndefined } = service.binding;
    const isImportable =
      declaration.kind === "class" &&
      declaration.isOwn &&
      !declaration.isAmbient &&
      spelling &&
      spelling.from !== "global" &&
      !spelling.isTypeOnly &&
      !deferredFiles.has(declaration.span.file);
    const isCallable =
      !supplied &&
      !(isOnDemand && method) &&
      !mayBeUndefined &&
      !isInternal(accessor) &&
      !assistedParameters(service).some(isRequired);
    if (isImportable && isCallable) lookups.push({ accessor, type, service });
  };
  for (const { accessor, key, injection } of graph.aliases)
    consider(accessor, key, injection.target);
  for (const service of graph.services)
    consider(service.accessor, service.type, service);
  return distinctBy(lookups, ({ type }) => type.id).sort((a, b) =>
    compareText(a.accessor, b.accessor),
  );
}

function unionType(name: string, members: string[]): Code {
  return statement(`type ${name} = ${members.join(" | ") || "never"};`);
}
