import type { Spelling } from "../model/types/type.js";
import { compareText, entryOf } from "../support/collections.js";
import {
  asIdentifier,
  isIdentifier,
  numbered,
  pascalCase,
} from "../support/identifiers.js";
import { folderOf, stemOf } from "../support/paths.js";
import type { Import } from "./code/declarations.js";
import type { Name } from "./code/types.js";

interface Local {
  exported: string;
  local: string;
  isValue: boolean;
}

type Use = "value" | "type";

/** The generated module's imports. It hands out local names that hide nothing else the module uses. */
export class Imports {
  /** By specifier, then by exported name. */
  private readonly modules = new Map<string, Map<string, Local>>();
  private readonly written = new Map<Spelling, { entry: Local; name: Name }>();
  /** For each name in use, whether it hides a global of that name. */
  private readonly taken = new Map<string, boolean>();

  constructor(
    private readonly runtimeSpecifier: string,
    private readonly specifierOf: (file: string) => string,
    reserved: Iterable<string>,
  ) {
    // Those with a capital are the types that the module declares.
    for (const name of reserved) this.taken.set(name, /^\p{Lu}/u.test(name));
  }

  runtime(name: string, use: Use): string {
    const entry = this.add(this.runtimeSpecifier, name, () => name);
    entry.isValue ||= use === "value";
    return entry.local;
  }

  /** The expression or type name for a declaration. `name` is the declaration's own. */
  declaration(spelling: Spelling, name: string, use: Use): Name {
    const first = spelling.path[0] ?? "";
    if (spelling.from === "global")
      return { path: [...this.global(first).path, ...membersOf(spelling)] };
    // `import x = require()` is not erasable syntax.
    if (spelling.path.length === 0 || (first === "export=" && use === "type"))
      return { module: this.specifierFor(spelling), path: membersOf(spelling) };

    let known = this.written.get(spelling);
    if (!known) {
      const entry = this.importOf(
        spelling,
        first === "export=" ? "default" : first,
        name,
      );
      known = { entry, name: { path: [entry.local, ...membersOf(spelling)] } };
      this.written.set(spelling, known);
    }
    known.entry.isValue ||= use === "value";
    return known.name;
  }

  private importOf(
    spelling: Spelling & { from: "file" | "package" },
    exported: string,
    name: string,
  ): Local {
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

  /** For a class that is loaded on demand: the module to load, and the way from its exports to the class. */
  onDemand(spelling: Spelling | undefined): Required<Name> {
    if (!spelling || spelling.from === "global")
      throw new Error(
        "a class that is loaded on demand passed the checks without being exported",
      );
    return {
      module: this.specifierFor(spelling),
      path: spelling.path.map((name) =>
        name === "export=" ? "default" : name,
      ),
    };
  }

  global(name: string): Name {
    if (this.taken.get(name)) return { path: ["globalThis", name] };
    this.taken.set(name, false);
    return { path: [name] };
  }

  /** A name for something that the module declares. */
  reserve(wish: string): string {
    const local = numbered(wish, (name) => this.taken.has(name));
    this.taken.set(local, true);
    return local;
  }

  /** The import statements: packages first, then files. */
  statements(): Import[] {
    const specifiers = [...this.modules.keys()].sort();
    const isFile = (specifier: string): boolean => specifier.startsWith(".");
    return [
      ...specifiers.filter((each) => !isFile(each)),
      ...specifiers.filter(isFile),
    ].flatMap((specifier) =>
      statementsFor(specifier, [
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

  private add(specifier: string, exported: string, wish: () => string): Local {
    const imports = entryOf(
      this.modules,
      specifier,
      () => new Map<string, Local>(),
    );
    return entryOf(imports, exported, () => ({
      exported,
      local: this.reserve(wish()),
      isValue: false,
    }));
  }
}

function membersOf({ path }: Spelling): string[] {
  return path.slice(1);
}

function statementsFor(module: string, imports: Local[]): Import[] {
  const main = imports.find(({ exported }) => exported === "default");
  const named = main ? imports.filter((each) => each !== main) : imports;
  if (named.length > 1)
    named.sort((a, b) => compareText(a.exported, b.exported));
  const hasValues = named.some(({ isValue }) => isValue);
  const names = named.map(({ exported, local, isValue }) => ({
    exported,
    local,
    isType: hasValues && !isValue,
  }));
  const statements: Import[] =
    names.length > 0
      ? [{ kind: "import", module, isType: !hasValues, names }]
      : [];
  return main
    ? [
        { kind: "import", module, isType: !main.isValue, names: main.local },
        ...statements,
      ]
    : statements;
}
