// `getInstance` and `findInstance`. They and their table are plain functions, which a bundler drops when unused.
import {
  assistedParameters,
  isInternal,
  isRequired,
  type Service,
} from "../model/graph.js";
import type { Type, TypeOfKind } from "../model/types/type.js";
import { compareText, distinctBy } from "../support/collections.js";
import { callable, type Declaration } from "./code/declarations.js";
import {
  member,
  returns,
  valueOf,
  type Parameter,
} from "./code/expressions.js";
import {
  keywordType,
  orUndefined,
  reference,
  typeQuery,
  union,
  type TypeCode,
} from "./code/types.js";
import type { EmitContext } from "./context.js";

interface Lookup {
  accessor: string;
  type: TypeOfKind<"declared">;
  service: Service;
}

export function lookupCode(context: EmitContext): Declaration[] {
  const { imports, signatures } = context;
  const lookups = findLookups(context).map(({ accessor, type, service }) => ({
    accessor,
    name: signatures.classOf(type, "value"),
    isAsync: service.isAsync,
  }));
  const asyncClasses = lookups
    .filter(({ isAsync }) => isAsync)
    .map(({ name }) => typeQuery(name));
  const hasAsync = asyncClasses.length > 0;
  const result = context.runtimeType(
    "InstanceOf",
    reference("Class"),
    ...(hasAsync ? [reference("AsyncClass")] : []),
  );
  const lookUp = (
    name: string,
    bound: TypeCode,
    returned: TypeCode,
    helper: string,
  ): Declaration => ({
    ...callable(
      "export function ",
      name,
      [
        { name: "type", type: reference("Class") },
        containerParameter("dependencies"),
      ],
      returned,
      [
        returns(
          context.callHelper(helper, "serviceClasses", "type", "dependencies"),
        ),
      ],
    ),
    typeParameter: { name: "Class", bound },
  });
  const entries = lookups.map(({ accessor, name }) => ({
    key: accessor,
    value: valueOf(name),
  }));
  const record = reference(imports.global("Record"), [
    keywordType("string"),
    keywordType("unknown"),
  ]);
  return [
    lookUp("getInstance", reference("ServiceClass"), result, "getByClass"),
    lookUp(
      "findInstance",
      context.runtimeType("AnyClass"),
      orUndefined(result),
      "findByClass",
    ),
    unionAlias(
      "ServiceClass",
      lookups.map(({ name }) => typeQuery(name)),
    ),
    ...(hasAsync ? [unionAlias("AsyncClass", asyncClasses)] : []),
    callable("function ", "serviceClasses", [], record, [
      { kind: "table", entries },
    ]),
  ];
}

/** The last parameter of a function that works on the global container unless it is given another. */
export function containerParameter(name: string): Parameter {
  return {
    name,
    type: reference("Dependencies"),
    initial: member("Dependencies", "global"),
  };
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

function unionAlias(name: string, members: TypeCode[]): Declaration {
  return { kind: "alias", name, type: union(members) };
}
