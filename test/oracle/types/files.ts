// Puts declarations into files, and turns each `$Name` into a reference by one of the routes that imports allow.
import { neighbours, vocabulary } from "./vocabulary.js";

const reference = /\$(\$?)(\w+)/g;
const markers =
  /\b(Singletons?|Injectable|Factories|All|Named|ByName|Members|Wraps|Fallback)\b/g;

function describe({ file, text }) {
  const [, keyword, name] =
    /(class|interface|type|enum|const|function) (\w+)/.exec(text);
  const isValue =
    !/^(interface|type)$/.test(keyword) && !text.startsWith("declare");
  return { file, name, isValue, line: `export ${text}` };
}

const known = [
  ...Object.entries(neighbours).map(([name, { line, isValue }]) => ({
    file: "model",
    name,
    line,
    isValue,
  })),
  ...vocabulary.map((text) => describe({ file: "model", text })),
];

/** The program's own declarations, after as much of the vocabulary as they need. */
function withVocabulary(own, used) {
  const needed = new Set(used);
  const note = ({ line }) => {
    for (const [, , name] of line.matchAll(reference)) needed.add(name);
  };
  own.forEach(note);
  for (const name of needed)
    known.filter((each) => each.name === name).forEach(note);
  return [...known.filter(({ name }) => needed.has(name)), ...own];
}

export function layOut(declarations, used, pick) {
  const all = withVocabulary(declarations.map(describe), used);
  const heads = {};
  const bodies = {};
  const add = (lines, file, line) => (lines[file] ??= new Set()).add(line);

  function refer(from, { file, name, isValue }, isExpression) {
    const sort = isValue ? "" : "type ";
    const take = (clause, source) =>
      add(heads, from, `import ${clause} from "./${source}.js";`);
    const routes = [
      () => (take(`${sort}{ ${name} }`, file), name),
      () => {
        add(bodies, "star", `export * from "./${file}.js";`);
        take(`${sort}{ ${name} as ${name}Starred }`, "star");
        return `${name}Starred`;
      },
      () => {
        add(
          bodies,
          "renamed",
          `export ${sort}{ ${name} as ${name}Renamed } from "./${file}.js";`,
        );
        take(`${sort}{ ${name}Renamed }`, "renamed");
        return `${name}Renamed`;
      },
      () => (take(`* as ${file}`, file), `${file}.${name}`),
      () => {
        add(bodies, "grouped", `export * as group from "./${file}.js";`);
        take("{ group }", "grouped");
        return `group.${name}`;
      },
      ...(isExpression ? [] : [() => `import("./${file}.js").${name}`]),
    ];
    const isRouted = file === "model" && pick([false, true]);
    return (isRouted ? pick(routes) : routes[0])();
  }

  for (const { file, line } of all) {
    for (const marker of line.match(markers) ?? [])
      add(heads, file, `import type { ${marker} } from "@di-gen/runtime";`);
    const text = line.replace(reference, (_, isExpression, name) => {
      const target = all.find((each) => each.name === name);
      return target.file === file ? name : refer(file, target, isExpression);
    });
    add(bodies, file, text);
  }
  for (const [name, { file, text }] of Object.entries(neighbours))
    if (
      all.some(
        (each) => each.name === name || each.line.includes(`./${file}.js`),
      )
    )
      add(bodies, file, text);

  return Object.fromEntries(
    Object.entries(bodies).map(([file, lines]) => [
      `src/${file}.ts`,
      `${[...(heads[file] ?? []), ...lines].join("\n")}\n`,
    ]),
  );
}
