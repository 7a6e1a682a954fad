// The ways in which a type comes to be provided.
import { spell } from "./spellings.js";
import { hasAlias } from "./subjects.js";
import { noItem } from "./vocabulary.js";

export const rarely = (pick, odds = 8) =>
  pick([...Array(odds - 1).fill(false), true]);

/** Declares a module whose one binding is a method or a function. `bodyOf` gets the binding's name, quoted. */
export function declareBinding(
  signature,
  bodyOf,
  { declare, pick },
  {
    file,
    clauses = "",
    bindings = ["method", "method", "method", "inline", "named"],
  },
) {
  const binding = pick(bindings);
  declare((name) => {
    const member = `of${name}`;
    const body = `{ return ${bodyOf(`"${member}"`)}; }`;
    const text = {
      method: () => `${member}${signature} ${body}`,
      inline: () => `${member} = ${signature} => ${body};`,
      named: () =>
        `${member} = $${declare((own) => `function ${own}${signature} ${body}`, pick(["model", "functions"]))};`,
    }[binding]();
    return `class ${name} implements ${pick(["Singletons", "Singletons", "Factories"])}${clauses} { ${pick(["static ", ""])}${text} }`;
  }, file);
}

export function provideByMethod(type, mayInfer, writer, options) {
  const isInferred = mayInfer && rarely(writer.pick, 4);
  declareBinding(
    isInferred ? "()" : `(): ${type}`,
    (name) => `$$made${isInferred ? `<${type}>` : ""}(${name})`,
    writer,
    { file: writer.pick(["early", "providers"]), ...options },
  );
}

function provideByClass(port, type, { declare, pick }, { clauses = "" } = {}) {
  const through = (text) => `$${declare(text)}`;
  const marker = pick(["Singleton", "Singleton", "Injectable"]);
  const heritage = pick([
    () => `implements ${marker}, $$${port}<${type}>`,
    () =>
      `implements ${marker}, ${through((name) => `type ${name} = $${port}<${type}>;`)}`,
    () =>
      `implements ${marker}, ${through((name) => `interface ${name}<T> extends $$${port}<T> {}`)}<${type}>`,
    () =>
      `extends ${through((name) => `abstract class ${name}<T> implements ${marker}, $$${port}<T> { ${noItem} }`)}<${type}>`,
  ])();
  declare(
    (name) =>
      `class ${name} ${heritage}${heritage.startsWith("extends") ? clauses.replace(",", " implements") : clauses} { ${noItem} }`,
    pick(["early", "providers"]),
  );
}

export function provide(port, subject, writer, options) {
  const type = spell(subject, writer);
  if (writer.pick([true, true, false]))
    provideByClass(port, type, writer, options);
  else
    provideByMethod(`$${port}<${type}>`, !hasAlias(subject), writer, options);
}

/** Mostly each once; now and then the cousin is left out, or the subject is provided twice. */
export const provided = ({ subject, cousin }, pick) => [
  subject,
  ...(rarely(pick, 5) || JSON.stringify(cousin) === JSON.stringify(subject)
    ? []
    : [cousin]),
  ...(rarely(pick, 4) ? [subject] : []),
];
