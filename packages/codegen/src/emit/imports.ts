import type { Spelling } from "../link/types.js";
import { folderOf, stemOf } from "../project/paths.js";
import { compareText, concatMap, entryOf } from "../support/collections.js";
import {
  asIdentifier,
  isIdentifier,
  numbered,
  pascalCase,
} from "../support/identifiers.js";
import { memberAccess, propertyKey, stringLiteral } from "./literals.js";

interface Import {
  exported: string;
  local: string;
  isValue: boolean;
}

type Use = "value" | "type";

/** The generated module's imports. It hands out local names that hide nothing else the module uses. */
export class Imports {
  /** By specifier, then by exported name. */
  private readonly modules = new Map<string, Map<string, Import>>();
  private readonly written = new Map<
    Spelling,
    { entry: Import; text: string }
  >();
  /** For each name in use, whether it is an import's. */
  private readonly taken = new Map<string, boolean>();

  constructor(
    private readonly runtimeSpecifier: string,
    private readonly specifierOf: (file: string) => string,
    reserved: Iterable<string>,
  ) {
    for (const name of reserved) this.taken.set(name, false);
  }

  runtime(name: string, use: Use): string {
    const entry = this.add(this.runtimeSpecifier, name, () => name);
    entry.isValue ||= use === "value";
    return entry.local;
  }

  /** The expression or type name for a declaration. `name` is the declaration's own. */
  declaration(spelling: Spelling, name: string, use: Use): string {
    const first = spelling.path[0] ?? "";
    if (spelling.from === "global")
      return this.global(first) + membersOf(spelling);
    // `import x = require()` is not erasable syntax.
    if (first === "export=" && use === "type")
      return `import(${stringLiteral(this.specifierFor(spelling))})${membersOf(spelling)}`;

    let known = this.written.get(spelling);
    if (!known) {
      const entry = this.importOf(
        spelling,
        first === "export=" ? "default" : first,
        name,
      );
      known = { entry, text: entry.local + membersOf(spelling) };
      this.written.set(spelling, known);
    }
    known.entry.isValue ||= use === "value";
    return known.text;
  }

  private importOf(
    spelling: Spelling & { from: "file" | "package" },
    exported: string,
    name: string,
  ): Import {
    const specifier = this.specifierFor(spelling);
    return this.add(specifier, exported, () => {
      const origin = (): string =>
        pascalCase(
          spelling.from === "file"
            ? stemOf(folderOf(spelling.file))
            : specifier,
        );
      const plain =
        exported !== "default" && isIdentifier(exported)
          ? exported
          : spelling.path.length <= 1 && isIdentifier(name)
            ? name
            : asIdentifier(origin());
      // The folder's name tells namesakes apart, unless the folder is one that the specifier does not show.
      return this.taken.has(plain) &&
        (spelling.from === "package" || /[^./]\//.test(specifier))
        ? asIdentifier(origin() + plain)
        : plain;
    });
  }

  /** For a class that is loaded on demand: the `import()` call, and the way from its result to the class. */
  onDemand(spelling: Spelling | undefined): { load: string; members: string } {
    if (!spelling || spelling.from === "global")
      throw new Error(
        "a class that is loaded on demand passed the checks without being exported",
      );
    const members = spelling.path
      .map((name) => memberAccess(name === "export=" ? "default" : name))
      .join("");
    return {
      load: `import(${stringLiteral(this.specifierFor(spelling))})`,
      members,
    };
  }

  global(name: string): string {
    if (this.taken.get(name)) return `globalThis.${name}`;
    this.taken.set(name, false);
    return name;
  }

  /** The import statements: packages first, then files. */
  statements(): string[] {
    const specifiers = [...this.modules.keys()].sort();
    const isFile = (specifier: string): boolean => specifier.startsWith(".");
    return concatMap(
      [
        ...specifiers.filter((each) => !isFile(each)),
        ...specifiers.filter(isFile),
      ],
      (specifier) =>
        statementsFor(stringLiteral(specifier), [
          ...(this.modules.get(specifier)?.values() ?? []),
        ]),
    );
  }

  private specifierFor(
    spelling: Spelling & { from: "file" | "package" },
  ): string {
    return spelling.from === "file"
      ? this.specifierOf(spelling.file)
      : spelling.specifier;
  }

  private add(specifier: string, exported: string, wish: () => string): Import {
    const imports = entryOf(
      this.modules,
      specifier,
      () => new Map<string, Import>(),
    );
    return entryOf(imports, exported, () => {
      const local = numbered(wish(), (name) => this.taken.has(name));
      this.taken.set(local, true);
      return { exported, local, isValue: false };
    });
  }
}

function membersOf({ path }: Spelling): string {
  return path.length > 1 ? `.${path.slice(1).join(".")}` : "";
}

function statementsFor(source: string, imports: Import[]): string[] {
  const statement = (isValue: boolean, names: string): string =>
    `import ${isValue ? "" : "type "}${names} from ${source};`;
  const main = imports.find(({ exported }) => exported === "default");
  const named = main ? imports.filter((each) => each !== main) : imports;
  if (named.length > 1)
    named.sort((a, b) => compareText(a.exported, b.exported));
  const hasValues = named.some(({ isValue }) => isValue);
  const names = named.map(
    ({ exported, local, isValue }) =>
      (hasValues && !isValue ? "type " : "") +
      (exported === local ? local : `${propertyKey(exported)} as ${local}`),
  );
  const statements =
    names.length > 0 ? [statement(hasValues, `{ ${names.join(", ")} }`)] : [];
  return main
    ? [statement(main.isValue, main.local), ...statements]
    : statements;
}
