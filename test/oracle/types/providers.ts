// Reads a program's marked classes and binding methods: what each provides, and what it asks for.
import ts from "typescript";

const hasModifier = (node, flags) =>
  !!(ts.getCombinedModifierFlags(node) & flags);
const nameOf = (key) => key.declaration?.name?.text;
const wrapperOf = (node) =>
  ts.isTypeReferenceNode(node) ? node.typeName.getText() : undefined;
const isUndefined = (node) => node.kind === ts.SyntaxKind.UndefinedKeyword;
const isCall = (parent) => ts.isCallExpression(parent.expression);

/** A type without the markers around it. */
function readType(keys, node, scope) {
  if (ts.isParenthesizedTypeNode(node)) return readType(keys, node.type, scope);
  if (ts.isUnionTypeNode(node) && isUndefined(node.types[1]))
    return { ...readType(keys, node.types[0], scope), isOptional: true };
  const [inner, name] = node.typeArguments ?? [];
  if (wrapperOf(node) === "All")
    return { key: keys.ofNode(inner, scope), isAll: true };
  if (wrapperOf(node) === "ByName")
    return { key: keys.ofNode(inner, scope), isAll: true, isKeyed: true };
  if (/^(Readonly|Pick|Omit)$/.test(wrapperOf(node)))
    return { ...readType(keys, inner, scope), isView: true };
  if (wrapperOf(node) === "Named")
    return {
      key: keys.ofNode(inner, scope),
      name: keys.typeOf(name, scope).value,
    };
  return { key: keys.ofNode(node, scope) };
}

/** An options object here has one member, which stands for it. */
function memberOf(parameter) {
  const { name, type } = parameter;
  if (wrapperOf(type) === "Members") return type.typeArguments[0].members[0];
  return ts.isObjectBindingPattern(name) ? type.members[0] : parameter;
}

const requestsOf = (keys, { parameters }, scope) =>
  parameters.map(memberOf).map((parameter) => ({
    isOptional: !!parameter.questionToken,
    ...readType(keys, parameter.type, scope),
    isMember: !ts.isParameter(parameter),
    spelling: parameter.type.getText(),
    places: [parameter],
  }));

/** A class or interface, and all that it extends or implements. */
function withAncestors(keys, key) {
  const scope = keys.scopeOf(key.declaration, key.parts);
  const parents = (key.declaration.heritageClauses ?? [])
    .flatMap(({ types }) => types)
    .filter((parent) => !isCall(parent));
  return [
    key,
    ...parents.flatMap((parent) =>
      withAncestors(keys, keys.ofNode(parent, scope)),
    ),
  ];
}

/** The class that this one extends, with the keys of its type parameters or of its factory's. */
function baseOf(keys, declaration, scope) {
  const parent = ts.getClassExtendsHeritageElement(declaration);
  if (!parent) return undefined;
  if (!isCall(parent)) {
    const base = keys.ofNode(parent, scope);
    return [base.declaration, keys.scopeOf(base.declaration, base.parts)];
  }
  const { checker } = keys;
  const call = checker.getResolvedSignature(parent.expression);
  const inferred = checker.getTypeArgumentsForResolvedSignature(call);
  return [
    call.getReturnType().symbol.valueDeclaration,
    keys.scopeOf(
      call.declaration,
      inferred.map((type) => keys.ofType(type)),
    ),
  ];
}

/** What `new` must be given, or `undefined` if the class cannot be built. */
function constructorRequests(keys, declaration, scope, mayBeProtected) {
  const all = declaration.members.filter(ts.isConstructorDeclaration);
  const inherited = (isSuperCall) => {
    const base = baseOf(keys, declaration, scope);
    return base ? constructorRequests(keys, ...base, isSuperCall) : [];
  };
  if (all.length === 0) return inherited(mayBeProtected);
  if (
    hasModifier(all[0], ts.ModifierFlags.NonPublicAccessibilityModifier) &&
    !mayBeProtected
  )
    return undefined;
  const [first] = all[0].parameters;
  if (first?.dotDotDotToken)
    return inherited(true).map((each) => ({
      ...each,
      places: [...each.places, first],
    }));

  const overloads = (all.length > 1 ? all.slice(0, -1) : all)
    .map((each) => requestsOf(keys, each, scope))
    .sort((a, b) => b.length - a.length);
  const [longest] = overloads;
  const isBeginning = (requests) =>
    requests.every(({ key }, index) => key.text === longest[index].key.text);
  return overloads.every(isBeginning) ? longest : undefined;
}

/** The method, or the function that a property is initialised with. */
const functionOf = (checker, member) =>
  member.initializer
    ? checker.getTypeAtLocation(member.initializer).getCallSignatures()[0]
        .declaration
    : member;

function providersOf(keys, declaration) {
  const { checker } = keys;
  const ancestors = (parts) =>
    withAncestors(keys, keys.ofDeclaration(declaration, parts));
  const wraps = ts
    .getEffectiveImplementsTypeNodes(declaration)
    ?.find(({ expression }) => expression.getText() === "Wraps");
  const wrapped = (parts) => [
    keys.ofNode(wraps.typeArguments[0], keys.scopeOf(declaration, parts)),
  ];
  const ownParameters = (node) =>
    (node.typeParameters ?? []).map((each) =>
      keys.ofType(checker.getTypeAtLocation(each)),
    );
  const markers = ancestors(ownParameters(declaration)).map(nameOf);
  const isFallback = markers.includes("Fallback");
  const isWrapper = !!wraps;

  if (markers.includes("Singletons") || markers.includes("Factories"))
    return declaration.members.map((member) => {
      const method = functionOf(checker, member);
      const result = (parts) =>
        method.type
          ? readType(keys, method.type, keys.scopeOf(method, parts))
          : {
              key: keys.ofType(
                checker.getSignatureFromDeclaration(method).getReturnType(),
              ),
            };
      return {
        declaration: member,
        signature: method,
        isFunction: method !== member,
        isNamedFunction: ts.isFunctionDeclaration(method),
        isFallback,
        parameters: ownParameters(method),
        isMethod: true,
        isShared: markers.includes("Singletons"),
        name: result(ownParameters(method)).name,
        provides: (parts) => [result(parts).key],
        requests: (parts) =>
          requestsOf(keys, method, keys.scopeOf(method, parts)),
      };
    });
  if (!markers.includes("Singleton") && !markers.includes("Injectable"))
    return [];
  return [
    {
      declaration,
      parameters: ownParameters(declaration),
      isShared: markers.includes("Singleton"),
      signature: declaration,
      isFallback,
      isWrapper,
      provides: isWrapper ? wrapped : ancestors,
      requests: (parts) =>
        constructorRequests(
          keys,
          declaration,
          keys.scopeOf(declaration, parts),
        ),
    },
  ];
}

/** In the order of a collection: by file path, and then by position. */
export function readProviders(keys, sources) {
  return sources
    .toSorted((a, b) => (a.fileName < b.fileName ? -1 : 1))
    .flatMap(({ statements }) => statements.filter(ts.isClassDeclaration))
    .filter(
      (declaration) => !hasModifier(declaration, ts.ModifierFlags.Abstract),
    )
    .flatMap((declaration) => providersOf(keys, declaration));
}
