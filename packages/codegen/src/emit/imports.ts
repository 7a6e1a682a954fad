import type { Spelling } from "../link/types.js";
import { folderOf, stemOf } from "../project/paths.js";
import { compareText, groupBy } from "../support/collections.js";
import {
  asIdentifier,
  isIdentifier,
  numbered,
  pascalCase,
} from "../support/identifiers.js";
import { memberAccess, propertyKey, stringLiteral } from "./literals.js";

interface Import {
  specifier: string;
  exported: string;
  local: string;
  isValue: boolean;
}

/** The generated module's imports. It hands out local names that hide nothing else the module uses. */
export class Imports {
  private readonly imports = new Map<string, Import>();
  private readonly written = {
    value: new Map<Spelling, string>(),
    type: new Map<Spelling, string>(),
  };
  private readonly locals = new Set<string>();
  private readonly taken: Set<string>;

  constructor(
    private readonly runtimeSpecifier: string,
    private readonly specifierOf: (file: string) => string,
    reserved: Iterable<string>,
  ) {
    this.taken = new Set(reserved);
  }

  runtime(name: string, use: "value" | "type"): string {
    return this.add(this.runtimeSpecifier, name, use, () => [name]);
  }

  /** The expression or type name for a declaration. `name` is the declaration's own. */
  declaration(spelling: Spelling, name: string, use: "value" | "type"): string {
    const known =
      this.written[use].get(spelling) ?? this.write(spelling, name, use);
    this.written[use].set(spelling, known);
    return known;
  }

  private write(
    spelling: Spelling,
    name: string,
    use: "value" | "type",
  ): string {
    const [first = "", ...rest] = spelling.path;
    const members = rest.map((member) => `.${member}`).join("");
    if (spelling.from === "global") return this.global(first) + members;

    const specifier = this.specifierFor(spelling);
    // `import x = require()` is not erasable syntax.
    if (first === "export=" && use === "type")
      return `import(${stringLiteral(specifier)})${members}`;
    const exported = first === "export=" ? "default" : first;
    const origin = (): string =>
      pascalCase(
        spelling.from === "file" ? stemOf(folderOf(spelling.file)) : specifier,
      );
    const plain =
      exported !== "default" && isIdentifier(exported)
        ? exported
        : rest.length === 0 && isIdentifier(name)
          ? name
          : asIdentifier(origin());
    // The folder's name tells namesakes apart, unless the folder is one that the specifier does not show.
    const isShown = (): boolean =>
      spelling.from === "package" || /[^./]\//.test(specifier);
    return (
      this.add(specifier, exported, use, () =>
        this.taken.has(plain) && isShown()
          ? [asIdentifier(origin() + plain)]
          : [plain],
      ) + members
    );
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
    if (this.locals.has(name)) return `globalThis.${name}`;
    this.taken.add(name);
    return name;
  }

  /** The import statements: packages first, then files. */
  statements(): string[] {
    const rank = (specifier: string): string =>
      `${specifier.startsWith(".") ? 1 : 0}${specifier}`;
    return [...groupBy(this.imports.values(), ({ specifier }) => specifier)]
      .sort(([a], [b]) => compareText(rank(a), rank(b)))
      .flatMap(([specifier, imports]) =>
        statementsFor(stringLiteral(specifier), imports),
      );
  }

  private specifierFor(
    spelling: Spelling & { from: "file" | "package" },
  ): string {
    return spelling.from === "file"
      ? this.specifierOf(spelling.file)
      : spelling.specifier;
  }

  private add(
    specifier: string,
    exported: string,
    use: "value" | "type",
    wishes: () => string[],
  ): string {
    const id = `${exported}\n${specifier}`;
    let entry = this.imports.get(id);
    if (!entry) {
      const names = wishes();
      const isTaken = (name: string): boolean => this.taken.has(name);
      const local =
        names.find((name) => !isTaken(name)) ??
        numbered(names.at(-1) ?? exported, isTaken);
      entry = { specifier, exported, local, isValue: false };
      this.imports.set(id, entry);
      this.taken.add(local);
      this.locals.add(local);
    }
    entry.isValue ||= use === "value";
    return entry.local;
  }
}

function statementsFor(source: string, imports: Import[]): string[] {
  const statements = imports
    .filter(({ exported }) => exported === "default")
    .map(
      ({ local, isValue }) =>
        `import ${isValue ? "" : "type "}${local} from ${source};`,
    );

  const named = imports
    .filter(({ exported }) => exported !== "default")
    .sort((a, b) => compareText(a.exported, b.exported));
  if (named.length === 0) return statements;
  const hasValues = named.some(({ isValue }) => isValue);
  const names = named.map(
    ({ exported, local, isValue }) =>
      (hasValues && !isValue ? "type " : "") +
      (exported === local ? local : `${propertyKey(exported)} as ${local}`),
  );
  return [
    ...statements,
    `import ${hasValues ? "" : "type "}{ ${names.join(", ")} } from ${source};`,
  ];
}
