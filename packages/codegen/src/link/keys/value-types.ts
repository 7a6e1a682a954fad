import { spanIn, type Range } from "../../diagnostics/problem.js";
import type { ReferenceSyntax } from "../../model/facts/type-syntax.js";
import type { Declaration, Spelling, Type } from "../../model/types/type.js";
import { makeType } from "../../model/types/types.js";
import {
  asIdentifier,
  camelCase,
  isIdentifier,
  pascalCase,
} from "../../support/identifiers.js";
import { folderOf, stemOf } from "../../support/paths.js";
import type { Block } from "../names/blocks.js";
import type { Declarations } from "../names/declarations.js";
import type { Entity, Route } from "../names/entities.js";
import type { Modules } from "../names/modules.js";
import type { Names } from "../names/names.js";
import type { Spellings } from "../names/spellings.js";
import type { Context } from "./context.js";

type Declared = Entity & { kind: "declared" };

/** Types that are named through a value: `typeof a.b`, `typeof` a module, and the members of enums. */
export class ValueTypes {
  constructor(
    private readonly modules: Modules,
    private readonly names: Names,
    private readonly declarations: Declarations,
    private readonly spellings: Spellings,
  ) {}

  /** `typeof a.b.c`: the longest start of the path that is a declaration or a module, and then its members. */
  typeOf(syntax: ReferenceSyntax, args: Type[], context: Context): Type {
    const { path, declaredAt, module, range } = syntax;
    if (declaredAt)
      return (
        this.foundAt(declaredAt, context) ??
        unnamed(`typeof ${path.join(".")}`, declaredAt)
      );
    const isLocal = !module && context.localNames?.includes(path[0] ?? "");
    for (
      let length = path.length;
      !isLocal && length >= (module ? 0 : 1);
      length--
    ) {
      const entities = this.names.find(
        context.block,
        { module, path: path.slice(0, length) },
        "value",
      );
      const entity =
        entities.find(({ kind }) => kind === "declared") ?? entities[0];
      const members = path.slice(length);
      const isWhole = members.length + args.length === 0;
      if (entity?.kind === "module" && entity.blocks[0] && isWhole)
        return this.moduleType(entity.blocks[0], entity.route);
      if (entity?.kind !== "declared") continue;
      const value = this.valueAt(entity, members, args, context);
      // A class, an enum or a namespace is the only value of its type.
      return isWhole &&
        entities.every(
          (each) =>
            each.kind !== "declared" || each.site.facts.kind !== "value",
        )
        ? value
        : question(value, context, range);
    }
    return question(
      unnamed(`typeof ${path.join(".")}`, spanIn(context.block.file, range)),
      context,
      range,
    );
  }

  /** The only member of an enum is the enum. */
  member(enumeration: Type, name: string): Type | undefined {
    if (enumeration.kind !== "declared") return undefined;
    const { declaration, spelling } = enumeration;
    const members = this.declarations
      .sitesOf(declaration)
      .flatMap(({ facts }) => (facts.kind === "enum" && facts.members) || []);
    const found = members.find((each) => each.name === name);
    if (!found) return undefined;
    if (members.length === 1) return enumeration;
    const member: Declaration = {
      ...declaration,
      kind: "member",
      id: `${declaration.id} ${JSON.stringify(name)}`,
      name: `${declaration.name}.${name}`,
      enumeration: { type: enumeration, size: members.length },
      text: found.text,
    };
    return makeType({
      kind: "declared",
      declaration: member,
      spelling:
        spelling && isIdentifier(name)
          ? { ...spelling, path: [...spelling.path, name] }
          : undefined,
      writtenArgs: 0,
    });
  }

  private foundAt(
    place: { file: string; start: number },
    context: Context,
  ): Type | undefined {
    if (place.start < 0)
      return this.moduleType(this.modules.file(place.file), undefined);
    const site = this.modules.siteAt(place);
    return site && this.valueAt({ kind: "declared", site }, [], [], context);
  }

  valueAt(
    entity: Declared,
    members: string[],
    args: Type[],
    context: Context,
  ): Type {
    const own = this.spellings.of(entity, context);
    const declaration = this.declarations.valueAt(entity.site, members);
    declaration.isClass =
      entity.site.facts.kind === "class" && members.length === 0;
    return makeType(
      {
        kind: "declared",
        declaration,
        spelling: own && { ...own, path: [...own.path, ...members] },
        writtenArgs: args.length,
      },
      args,
    );
  }

  private moduleType(
    { id, file, home }: Block,
    route: Route | undefined,
  ): Type {
    const { origins } = this.modules;
    const isOwn = origins.isOwn(file);
    const name =
      home.kind === "ambient"
        ? home.specifier
        : stemOf(stemOf(file) === "index" ? folderOf(file) : file);
    const declaration: Declaration = {
      id: `typeof ${id}`,
      name: asIdentifier(camelCase(pascalCase(name))),
      kind: "value",
      span: { file, start: -1, end: -1 },
      isOwn,
      isAbstract: false,
      isAmbient: false,
      typeParameters: [],
    };
    const spelling: Spelling | undefined = route
      ? { from: "package", ...route }
      : isOwn && !origins.packageOf(file)
        ? { from: "file", file, path: [] }
        : undefined;
    return makeType({
      kind: "declared",
      declaration,
      spelling,
      writtenArgs: 0,
    });
  }
}

function question(value: Type, { block }: Context, range: Range): Type {
  return {
    ...makeType({ kind: "operator", operator: "typeof" }, [value]),
    at: spanIn(block.file, range),
  };
}

/** A type that equals only what is declared at the same place. */
export function unnamed(
  text: string,
  { file, start }: { file: string; start: number },
): Type {
  return makeType({
    kind: "anonymous",
    text,
    identity: `${file}@${start} ${text}`,
    isKnown: false,
  });
}
