// A scene provides something for a subject, and asks for it in several spellings, and sometimes for its cousin.
import fc from "fast-check";
import { ask } from "./consumers.js";
import { provide, provideByMethod, provided, rarely } from "./provisions.js";
import { spell } from "./spellings.js";
import { entities, hasAlias, kinds, scalars, subjects } from "./subjects.js";

const of = (generic) => (type) => `$${generic}<${type}>`;

const constructors = [
  (type) => [
    "",
    `constructor(); constructor(a: ${type}); constructor(readonly a?: ${type}) {}`,
  ],
  (type) => [
    "",
    `constructor(a: ${type}, b: $Repo<$Note>); constructor(a: ${type}); constructor(readonly a: unknown, readonly b?: unknown) {}`,
  ],
  (type, base, again) => [
    "",
    `constructor(a: ${type}); constructor(a: ${again}, b: $Repo<$Note>); constructor(readonly a: unknown, readonly b?: unknown) {}`,
  ],
  (type, base) => [base("protected"), `constructor(a: ${type}) { super(a); }`],
  (type, base) => [base("public"), ""],
  (type, base) => [
    base("protected"),
    `public constructor(a: ${type}) { super(a); }`,
  ],
  (type, base) => [base("protected"), ""],
  (type) => ["", `private constructor(readonly a: ${type}) {}`],
  (type) => ["", `protected constructor(readonly a: ${type}) {}`],
  (type) => [
    "",
    `constructor(a: ${type}); constructor(a: $Draft<$Note>); constructor(readonly a: unknown) {}`,
  ],
];

/** `set` runs once for the scene, and `ask` once for each request, with the subject or its cousin. */
export const scenes = {
  generic: {
    subjects,
    set({ subject }, writer) {
      if (rarely(writer.pick, 4))
        provideByMethod(
          `$Repo<${spell(subject, writer)}>`,
          !hasAlias(subject),
          writer,
        );
    },
    ask: (subject, writer) =>
      ask(subject, of(writer.pick(["Repo", "Repo", "Draft"])), writer),
  },

  implemented: {
    subjects,
    set(pair, writer) {
      for (const each of provided(pair, writer.pick))
        provide("Store", each, writer);
    },
    ask: (subject, writer) => ask(subject, of("Store"), writer),
  },

  viewed: {
    subjects,
    set(pair, writer) {
      for (const each of provided(pair, writer.pick))
        provide("Store", each, writer);
    },
    ask(subject, writer) {
      const generic = writer.pick(["Store", "Store", "Repo"]);
      const view = writer.pick([
        (type) => `Readonly<${type}>`,
        (type) => `Pick<${type}, "item">`,
        (type) => `Omit<${type}, "other">`,
        (type) => `Readonly<Pick<${type}, "item">>`,
      ]);
      ask(subject, (type) => view(of(generic)(type)), writer, {
        isMarked: true,
      });
    },
  },

  optional: {
    subjects,
    set: ({ subject }, writer) => provide("Store", subject, writer),
    ask: (subject, writer) =>
      ask(subject, of("Store"), writer, { isOptional: true }),
  },

  direct: {
    subjects: subjects.filter(({ kind }) => kinds[kind].isKey),
    set(pair, writer) {
      for (const each of provided(pair, writer.pick))
        if (kinds[each.kind].isKey)
          provideByMethod(
            spell(each, writer, { keepsAliases: true }),
            !hasAlias(each),
            writer,
          );
    },
    ask: (subject, writer) =>
      ask(subject, (type) => type, writer, { keepsAliases: true }),
  },

  named: {
    subjects: subjects.filter(
      ({ kind }) => !/function|nullable|Callback|keyof/.test(kind),
    ),
    set(pair, writer) {
      for (const each of provided(pair, writer.pick))
        provideByMethod(`Named<${spell(each, writer)}, "mail">`, false, writer);
    },
    ask: (subject, writer) =>
      ask(
        subject,
        (type) => `Named<${type}, ${writer.pick(['"mail"', "typeof $MAIL"])}>`,
        writer,
        { isMarked: true },
      ),
  },

  defaults: {
    subjects: entities,
    ask(subject, writer) {
      const wrap = (type) =>
        `$Keyed<${type}${writer.pick(["", "", ", string", ", number", `, (${type})["id"]`, ", $Url"])}>`;
      ask(subject, wrap, writer, { bound: "{ id: unknown }", isMarked: true });
    },
  },

  constrainedClasses: {
    subjects: fc.oneof(entities, entities, scalars, subjects),
    set(_, { use, pick }) {
      for (const name of ["Sql", "Bucket", "Texts", "Lists", "Boxes"])
        if (!rarely(pick)) use(name);
      if (rarely(pick, 2)) use("People");
    },
    ask: (subject, writer) => ask(subject, of("Store"), writer),
  },

  constrainedMethods: {
    subjects: fc.oneof(entities, entities, subjects),
    set({ subject }, writer) {
      const isOpen = !kinds[subject.kind].isNominal;
      for (const name of isOpen
        ? ["AnyTables"]
        : ["TextTables", "NumberTables"])
        writer.use(name);
      if (rarely(writer.pick, 4)) provide("Table", subject, writer);
    },
    ask: (subject, writer) => ask(subject, of("Table"), writer),
  },

  dependentConstraint: {
    subjects: entities,
    set: (_, { use }) => use("Column"),
    ask(subject, writer) {
      const member = writer.pick([
        '"id"',
        '"id"',
        '"id"',
        "keyof $Cat",
        "keyof $Dog",
        '"name"',
      ]);
      ask(subject, (type) => `$Field<${type}, ${member}>`, writer);
    },
  },

  collection: {
    subjects,
    set(pair, writer) {
      for (const each of provided(pair, writer.pick))
        provide("Handler", each, writer);
      for (let count = writer.pick([0, 0, 2]); count > 0; count--)
        provideByMethod(
          `$Handler<${spell(pair.subject, writer)}>`,
          false,
          writer,
          { bindings: ["method"] },
        );
      if (rarely(writer.pick, 3)) writer.use("RowAudit");
      if (rarely(writer.pick, 3)) ask(pair.subject, of("Audit"), writer);
    },
    ask(subject, writer, { cousin }) {
      const { pick, declare, app } = writer;
      const handler = (each) => `$Handler<${spell(each, writer)}>`;
      const item = pick([
        undefined,
        undefined,
        () =>
          pick([
            "$Handler<any>",
            "$Handler",
            "$Handler<unknown>",
            "$Flushable",
          ]),
        () => declare((name) => `type ${name} = $Handler<any>;`),
        () => `${handler(subject)} | ${handler(cousin)}`,
        () =>
          declare(
            (name) =>
              `type ${name} = ${handler(cousin)} | ${handler(subject)};`,
          ),
      ]);
      if (item) app("", `constructor(readonly got: All<${item()}>) {}`);
      else
        ask(subject, (type) => `All<$Handler<${type}>>`, writer, {
          isMarked: true,
          isOptional: false,
        });
    },
  },

  constructors: {
    subjects,
    ask(subject, writer) {
      const { pick, declare, app } = writer;
      const repo = () =>
        `$Repo<${spell(subject, writer, { keepsAliases: true })}>`;
      const type = repo();
      const base = (visibility) =>
        `extends $${declare((name) => `abstract class ${name} { ${visibility} constructor(readonly a: ${type}) {} }`, "bases")}`;
      const form = pick(
        rarely(pick, 2) ? constructors : constructors.slice(0, 6),
      );
      app(...form(type, base, form.length > 2 && repo()));
    },
  },
};
