// Generators for the trees of `emit/code`, in the combinations that di-gen emits, and for styles.
import fc from "fast-check";
import { callable, field, when } from "../src/emit/code/declarations.js";
import * as code from "../src/emit/code/expressions.js";
import * as types from "../src/emit/code/types.js";
import { defaultStyle } from "../src/emit/format/style.js";

export const styles = fc.oneof(
  fc.constant(defaultStyle),
  fc.record({
    printWidth: fc.integer({ min: 20, max: 140 }),
    tabWidth: fc.constantFrom(1, 2, 4, 8),
    useTabs: fc.boolean(),
    semi: fc.boolean(),
    singleQuote: fc.boolean(),
    trailingComma: fc.constantFrom("all", "es5", "none"),
    bracketSpacing: fc.boolean(),
    arrowParens: fc.constantFrom("always", "avoid"),
    quoteProps: fc.constantFrom("as-needed", "consistent", "preserve"),
    endOfLine: fc.constantFrom("lf", "crlf", "cr", "auto"),
  }),
);

const of = (build, ...parts) =>
  fc.tuple(...parts).map((values) => build(...values));
const list = (item, minLength, maxLength) =>
  fc.array(item, { minLength, maxLength });
const maybe = (item) => fc.oneof(fc.constant(undefined), item);
const flag = fc.boolean();

export const name = of(
  (letter, length) => letter.repeat(length),
  fc.constantFrom(..."nnnNNN$é名"),
  fc.oneof(...[6, 20, 20, 70].map((max) => fc.integer({ min: 1, max }))),
);
const text = fc.oneof(
  name,
  of((a, b) => a + b, name, fc.constantFrom(" x", "'", '"', "-😀")),
);
const path = list(name, 1, 3).map((path) => ({ path }));
const imported = (least) =>
  fc.record({ module: text, path: list(name, least, 2) });

/** Only the last may be a rest, and those before it are optional from some point on. */
const ordered = (item, most) =>
  of(
    (items, required, hasRest) =>
      items.map((each, index) => {
        const isRest = hasRest && index === items.length - 1;
        return { ...each, isRest, isOptional: !isRest && index >= required };
      }),
    list(item, 0, most),
    fc.nat(most + 2),
    fc.constantFrom(false, false, true),
  );
const parametersOf = (type) =>
  ordered(fc.record({ name, type }), 3).map((all) =>
    all.map((each, index) => ({ ...each, name: each.name + index })),
  );

function typesUpTo(depth) {
  const simple = fc.oneof(
    path.map((each) => types.reference(each)),
    fc.oneof(path, imported(0)).map((each) => types.typeQuery(each)),
    fc
      .constantFrom("string", "null", "void", "undefined", "true")
      .map(types.keywordType),
    fc.oneof(
      text.map(types.stringType),
      fc.constantFrom(0, -1, 1.5, 1e21, 1e-7, 10n).map(types.numberType),
    ),
  );
  if (depth === 0) return simple;
  const inner = typesUpTo(depth - 1);
  const property = fc.record({
    key: fc.oneof(text, fc.nat(9)),
    type: inner,
    isOptional: flag,
    isReadonly: flag,
  });
  const signature = fc.record({
    key: fc.record({ name, type: inner }),
    type: inner,
    isReadonly: flag,
  });
  const elements = fc.oneof(
    ordered(fc.record({ type: inner }), 3),
    ordered(fc.record({ type: inner, label: name }), 3),
  );
  return fc.oneof(
    { arbitrary: simple, weight: 5 },
    {
      arbitrary: of(
        types.reference,
        fc.oneof(path, path, imported(1)),
        list(inner, 0, 2),
      ),
      weight: 3,
    },
    of(types.typeQuery, fc.oneof(path, imported(0)), list(inner, 1, 2)),
    list(inner, 2, 4).map(types.union),
    inner.map((each) => types.union([each, types.keywordType("null")])),
    list(inner, 2, 4).map(types.intersection),
    of(types.arrayType, inner, flag),
    of(types.tupleType, elements, flag),
    inner.map(types.keyOf),
    of(types.indexedType, inner, inner),
    of(types.functionType, parametersOf(inner), inner),
    {
      arbitrary: list(fc.oneof(property, property, signature), 0, 3).map(
        types.objectType,
      ),
      weight: 2,
    },
  );
}

export const type = typesUpTo(3);
const smallType = fc.oneof(typesUpTo(0), typesUpTo(1), typesUpTo(2));
const typeArguments = fc.oneof(
  fc.constant([]),
  fc.constant([]),
  list(smallType, 1, 2),
);
const holder = fc.oneof(fc.constant("this"), name);
const place = of(
  (start, names) => names.reduce((a, b) => code.member(a, b), start),
  holder,
  list(name, 1, 2),
);
const owner = fc.oneof(path.map(code.valueOf), of(code.anyMember, name, text));
const accessorCall = fc.oneof(
  of(
    code.callMethod,
    holder,
    name,
    list(fc.oneof(name, name.map(code.spread)), 0, 2),
  ),
  of(code.callMethod, holder, name),
  of((a, b) => code.call(code.member(a, b, "[]")), name, name),
);
const numbers = list(fc.nat(200), 1, 40).map(code.numbers);
const then = (promise, body) =>
  code.callMethod(promise, "then", [code.arrow(["value"], body)]);

function valuesUpTo(depth) {
  if (depth === 0) return fc.oneof(accessorCall, accessorCall, holder);
  const inner = valuesUpTo(depth - 1);
  const thunk = inner.map((body) => code.arrow([], body));
  const helper = (...args) =>
    of(
      (callee, ...all) => code.call(callee, all.filter(Boolean)),
      name,
      ...args,
    );
  const gathered = of(code.call, name, list(thunk, 1, 3));
  const promise = fc.oneof(accessorCall, gathered);
  const wrapped = fc.oneof(
    of((callee) => code.construct(callee, ["value"]), owner),
    helper(fc.constant("value"), numbers),
  );
  return fc.oneof(
    { arbitrary: valuesUpTo(0), weight: 4 },
    list(inner, 0, 3).map(code.array),
    of(code.construct, owner, list(inner, 0, 3), typeArguments),
    {
      arbitrary: of(
        code.arrow,
        fc.oneof(fc.constant([]), parametersOf(smallType)),
        inner,
        flag,
      ),
      weight: 2,
    },
    helper(thunk, maybe(fc.oneof(fc.constant("true"), numbers))),
    helper(
      holder,
      text.map(code.string),
      of(code.arrow, list(name, 0, 1), inner),
    ),
    helper(list(inner, 1, 3).map(code.array), numbers),
    gathered,
    of(
      (start, steps) => steps.reduce(then, start),
      promise,
      list(wrapped, 1, 2),
    ),
  );
}

const value = valuesUpTo(3);
const built = fc.oneof(
  value,
  of(code.construct, owner, list(valuesUpTo(2), 0, 4), typeArguments),
  of(
    code.call,
    of(code.anyMember, fc.oneof(owner, accessorCall), text),
    list(valuesUpTo(2), 0, 3),
    typeArguments,
  ),
);
const held = place.map((each) => code.call(code.member(each, "deref", "?.")));
const entry = fc.record({ key: text, value });
const setter = fc
  .oneof(
    of(code.assign, fc.oneof(place, of(code.anyMember, name, text)), value),
    of(
      (target, each) =>
        code.callMethod("Object", "assign", [target, code.object([each])]),
      name,
      entry,
    ),
    accessorCall.map(code.awaited),
  )
  .map(code.run);
const callback = (body) =>
  of(
    (holder, key, parameters, body) =>
      code.run(
        code.callMethod(holder, "later", [
          ...key,
          code.arrow(parameters, body),
        ]),
      ),
    name,
    list(text.map(code.string), 0, 1),
    list(name, 0, 1),
    list(body, 1, 2),
  );
const awaitable = fc
  .oneof(built, fc.record({ kind: fc.constant("import"), module: text }))
  .filter((each) => each.kind !== "arrow");

const statement = fc.oneof(
  built.map(code.returns),
  fc
    .oneof(
      place,
      of(code.anyMember, place, text),
      list(entry, 1, 2).map(code.object),
    )
    .map(code.returns),
  of(
    (left, right) => code.returns(code.assign(left, right, "??=")),
    place,
    built,
  ),
  of(
    (left, helper, args, isGuarded) => {
      const shared = code.binary(left, "??", code.call(helper, args));
      return code.returns(
        isGuarded
          ? code.call("guard", ["this", code.arrow([], shared)])
          : shared,
      );
    },
    held,
    name,
    list(value, 1, 3),
    flag,
  ),
  of(
    code.constant,
    name,
    fc.oneof(built, place, held, awaitable.map(code.awaited)),
  ),
  of(
    (names, items) =>
      code.constant(
        names,
        code.awaited(code.callMethod("Promise", "all", [code.array(items)])),
      ),
    list(name, 2, 4),
    list(valuesUpTo(1), 2, 4),
  ),
  setter,
  callback(fc.oneof(setter, callback(setter))),
  of(
    when,
    fc.oneof(
      place,
      of((each) => code.binary(each, "!==", "undefined"), name),
    ),
    fc
      .oneof(name, of(code.callMethod, place, name, list(name, 0, 2)))
      .map(code.returns),
  ),
  of(
    when,
    fc.oneof(
      of(
        (a, b) => ({ kind: "not", operand: code.binary(a, "instanceof", b) }),
        name,
        name,
      ),
      of(code.call, name, fc.tuple(name, path.map(code.valueOf))),
    ),
    list(
      of(code.call, name, list(text.map(code.string), 1, 2)).map(code.throws),
      1,
      1,
    ),
  ),
  fc.record({
    kind: fc.constant("table"),
    entries: list(
      fc.record({
        key: name,
        value: fc.oneof(
          path.map(code.valueOf),
          list(text.map(code.string), 2, 5).map(code.array),
        ),
      }),
      0,
      3,
    ),
  }),
);

const inClass = (...members) => ({ kind: "class", name: "A", members });
const body = list(fc.constant(code.returns("a")), 0, 1);
const withDefault = fc.record({
  name,
  type: path.map((each) => types.reference(each)),
  initial: fc.oneof(fc.constant(code.object([])), path.map(code.valueOf)),
});

export const declarations = {
  statements: statement.map((each) =>
    inClass(callable("async ", "a", [], undefined, [each])),
  ),
  methods: of(
    callable,
    fc.constantFrom("", "protected async "),
    fc.oneof(
      name,
      path.map((each) => code.member(code.valueOf(each), "asyncDispose")),
    ),
    fc.oneof(
      parametersOf(smallType),
      parametersOf(type),
      list(withDefault, 1, 1),
    ),
    maybe(type),
    body,
  ).map((each) => inClass(each)),
  functions: of(
    (name, typeParameter, parameters, result, body) => ({
      ...callable("export function ", name, parameters, result, body),
      typeParameter,
    }),
    name,
    maybe(fc.record({ name, bound: typesUpTo(0) })),
    fc.tuple(
      fc.record({ name: fc.constant("a"), type: smallType }),
      withDefault,
    ),
    smallType,
    body,
  ),
  fields: fc.oneof(
    of(
      (name, type, isOptional) => ({
        kind: "interface",
        name: "A",
        members: [field("", name, type, { isOptional })],
      }),
      name,
      type,
      flag,
    ),
    of(field, fc.constant("declare const "), name, smallType),
    of(
      (name, type, value, next) =>
        inClass(
          field("protected ", name, type, { value }),
          callable("", next, [], undefined, []),
        ),
      name,
      typesUpTo(0),
      maybe(fc.oneof(fc.constant(code.object([])), of(code.construct, name))),
      fc.constantFrom("a", "in", "instanceof"),
    ),
  ),
  aliases: fc.oneof(
    {
      arbitrary: fc.record({ kind: fc.constant("alias"), name, type }),
      weight: 9,
    },
    fc.record({
      kind: fc.constant("verbatim"),
      name,
      text: fc.constantFrom(
        "{[K in 'a']  :1}",
        "A extends B // why\r\n  ? 1\n: 2",
      ),
    }),
  ),
  imports: of(
    (module, isType, names) => ({
      kind: "import",
      module,
      isType,
      names:
        typeof names === "string"
          ? names
          : names.map(([exported, local, isOwnType]) => ({
              exported: exported ?? local,
              local,
              isType: isOwnType && !isType,
            })),
    }),
    text,
    flag,
    fc.oneof(name, list(fc.tuple(maybe(text), name, flag), 1, 4)),
  ),
};
