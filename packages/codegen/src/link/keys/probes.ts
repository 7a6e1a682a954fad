import type { Probe } from "../../model/facts/type-syntax.js";
import { composeType, ownNameOf } from "../../model/types/type-text.js";
import type { Declaration, Type, TypeOfKind } from "../../model/types/type.js";
import { findType, makeType } from "../../model/types/types.js";
import { writableForm } from "../../model/types/writable.js";
import { isIdentifier } from "../../support/identifiers.js";
import type { Block } from "../names/blocks.js";
import type { Modules } from "../names/modules.js";

/** Writes linked types as a module for the type checker. It can name what the output cannot: whatever stands at a file's top. */
export class ProbeWriter {
  private readonly files: string[] = [];
  private readonly exposed: Probe["exposed"] = [];
  private readonly helpers: string[] = [];

  constructor(private readonly modules: Modules) {}

  /** `undefined` if a type has no name there either. `ask` makes the question from their texts. */
  probe(types: Type[], ask: (texts: string[]) => string): Probe | undefined {
    const forms = types.map((type) => this.formOf(type));
    // The checker sees the generated module as empty.
    if (
      !forms.every((form) => form !== undefined) ||
      forms.some((form) => findType(form, ({ kind }) => kind === "container"))
    )
      return undefined;
    const question = ask(forms.map(this.write));
    // An alias would lend the answer its name.
    const before = `${this.helpers.join("\n")}\nexport declare const __answer: `;
    const { files, exposed } = this;
    return {
      text: `${before}${question};\n`,
      range: { start: before.length, end: before.length + question.length },
      files,
      exposed,
    };
  }

  /** The type as a probe can name it, if it can. */
  formOf(type: Type): Type | undefined {
    return writableForm(type, {
      isNameable: ({ declaration }) => this.homeOf(declaration) !== undefined,
      usesAddresses: true,
    });
  }

  private readonly write = (type: Type): string =>
    type.kind === "verbatim" && type.holes.some(Boolean)
      ? this.apply(type)
      : composeType(type, this.nameOf, this.write);

  /** Conditional and mapped types distribute over a type parameter, so what was one is passed as one. */
  private apply(type: TypeOfKind<"verbatim">): string {
    const passed = new Map<string, Type>();
    const args = type.args.map((argument, index) => {
      const name = type.holes[index];
      if (name === undefined) return argument;
      passed.set(`__${name}`, argument);
      return makeType({ kind: "parameter", name: `__${name}` });
    });
    const body = composeType({ ...type, args }, this.nameOf, this.write);
    const given = [...passed.values()].map(this.write);
    const name = `__Step${this.helpers.length}`;
    this.helpers.push(
      `interface ${name}<${[...passed.keys()].join(", ")}> { result: ${body} }`,
    );
    return `${name}<${given.join(", ")}>["result"]`;
  }

  private readonly nameOf = (type: Type): string => {
    if (type.kind === "runtime")
      return `import(${JSON.stringify(this.modules.runtimeSpecifier ?? "@di-gen/runtime")}).${type.name}`;
    const found =
      type.kind === "declared" ? this.homeOf(type.declaration) : undefined;
    if (!found) return ownNameOf(type);
    const {
      block: { home, file },
      path,
      isHidden,
    } = found;
    if (home.kind === "global") return path.join(".");
    const [name = "", ...rest] = path;
    if (
      isHidden &&
      !this.exposed.some((each) => each.file === file && each.name === name)
    )
      this.exposed.push({ file, name });
    if (home.kind !== "ambient" && !this.files.includes(file))
      this.files.push(file);
    const specifier =
      home.kind === "ambient"
        ? home.specifier
        : `di-gen:${this.files.indexOf(file)}`;
    return [
      `import(${JSON.stringify(specifier)})`,
      ...(isHidden ? [`__diGen_${name}`, ...rest] : path),
    ].join(".");
  };

  private homeOf({ span, name, kind }: Declaration): Home | undefined {
    if (span.start < 0)
      return { block: this.modules.file(span.file), path: [] };
    const site = this.modules.siteAt(span);
    const members =
      kind === "value" || kind === "member" ? name.split(".").slice(1) : [];
    return site && !site.isLocal && members.every(isIdentifier)
      ? homeIn(site.block, site.facts.name, members)
      : undefined;
  }
}

/** The file, ambient module or global block that holds a declaration, and the names that lead from there to it. */
interface Home {
  block: Block;
  path: string[];
  /** The file does not export the first of them. */
  isHidden?: boolean;
}

function homeIn(block: Block, name: string, rest: string[]): Home | undefined {
  const { home, parent, facts } = block;
  if (home.kind === "global") return { block, path: [name, ...rest] };
  const exported = block.exportOf(name)?.name;
  if (home.kind === "namespace")
    return parent && exported !== undefined
      ? homeIn(parent, home.name, [exported, ...rest])
      : undefined;
  if (home.kind === "ambient" && home.specifier.startsWith("."))
    return undefined;
  if (facts.exportAssignment?.path.join(".") === name)
    return { block, path: rest };
  if (exported !== undefined && isIdentifier(exported))
    return { block, path: [exported, ...rest] };
  return home.kind === "file"
    ? { block, path: [name, ...rest], isHidden: true }
    : undefined;
}
