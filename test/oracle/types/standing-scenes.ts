// Scenes in which providers of one type, in several spellings, wrap each other, yield or go by name.
import fc from "fast-check";
import { ask } from "./consumers.js";
import { provide, provideByMethod, provided, rarely } from "./provisions.js";
import { spell } from "./spellings.js";
import { entities, subjects } from "./subjects.js";
import { noItem } from "./vocabulary.js";

const bindings = ["method", "inline"];

function askOneOrAll(port, subject, writer) {
  if (rarely(writer.pick, 4))
    ask(subject, (type) => `All<$${port}<${type}>>`, writer, {
      isMarked: true,
      isOptional: false,
    });
  else ask(subject, (type) => `$${port}<${type}>`, writer);
}

export const standingScenes = {
  wrapped: {
    subjects: fc.oneof(entities, subjects),
    set({ subject, cousin }, writer) {
      const { pick, declare, use } = writer;
      for (const each of new Set(provided({ subject, cousin }, pick)))
        provide("Port", each, writer, { bindings });
      const port = () => `$Port<${spell(subject, writer)}>`;
      for (let count = pick([1, 0, 2]); count > 0; count--)
        declare(
          (name) =>
            `class ${name} implements ${pick(["Singleton", "Injectable"])}, Wraps<${port()}> { ${noItem} constructor(readonly inner: ${port()}) {} }`,
          pick(["early", "providers"]),
        );
      if (rarely(pick, 3)) use("Logged");
      if (rarely(pick, 3)) use("RowCache");
    },
    ask: (subject, writer) => askOneOrAll("Port", subject, writer),
  },

  fallback: {
    subjects,
    set(pair, writer) {
      const { pick, use } = writer;
      if (rarely(pick, 3)) use("NullSink");
      else
        for (const each of provided(pair, pick))
          provide("Sink", each, writer, { bindings, clauses: ", Fallback" });
      if (rarely(pick, 2)) provide("Sink", pair.subject, writer, { bindings });
    },
    ask: (subject, writer) => askOneOrAll("Sink", subject, writer),
  },

  keyed: {
    subjects,
    set({ subject, cousin }, writer) {
      const names = [
        '"sms"',
        "typeof $MAIL",
        rarely(writer.pick) ? '"mail"' : '"push"',
      ];
      [subject, subject, cousin].forEach((each, index) =>
        provideByMethod(
          `Named<$Plugin<${spell(each, writer)}>, ${names[index]}>`,
          false,
          writer,
          { bindings },
        ),
      );
    },
    ask(subject, writer) {
      if (rarely(writer.pick, 5))
        writer.app("", "constructor(readonly got: ByName<$Plugin<any>>) {}");
      else
        ask(subject, (type) => `ByName<$Plugin<${type}>>`, writer, {
          isMarked: true,
          isOptional: false,
        });
    },
  },
};
