import * as messages from "../../diagnostics/messages/link.js";
import { spanIn, type Problem } from "../../diagnostics/problem.js";
import type { Property } from "../../model/catalog.js";
import type { PropertyFacts } from "../../model/facts/facts.js";
import type { Declaration } from "../../model/types/type.js";
import { makeType, nameAndTypeOf, withName } from "../../model/types/types.js";
import { lifetimeMarkers } from "../../support/runtime-names.js";
import { contextOf } from "../keys/context.js";
import type { Ancestor } from "../keys/heritage.js";
import {
  linkAnnotated,
  readDecorators,
  type MemberContext,
} from "./annotations.js";
import type { Linker } from "./linker.js";
import { heirSiteOf, settleProperties } from "./member-addresses.js";

/** A class's injected properties, those of its base classes first. */
export function linkProperties(
  linker: Linker,
  declaration: Declaration,
  problems: Problem[],
): Property[] {
  let properties: Map<string, Property> | undefined;
  const ancestors = linker.heritage
    .ancestorsOf(declaration)
    .filter(({ site }) =>
      linker.modules.frontend.mayUseRuntime(site.block.file),
    );
  for (const ancestor of ancestors.reverse()) {
    // A subclass that takes the property in its constructor, or computes it, has said where its value comes from.
    const { parameterProperties = [], getters = [] } = ancestor.site.facts;
    for (const name of parameterProperties) properties?.delete(name);
    for (const { name, isStatic } of getters)
      if (
        !isStatic &&
        !ancestor.site.facts.properties.some((each) => each.name === name)
      )
        properties?.delete(name);
    for (const facts of ancestor.site.facts.properties) {
      if (namesResult(linker, declaration, facts)) continue;
      const inherited = facts.isStatic
        ? undefined
        : properties?.get(facts.name);
      if (
        !inherited &&
        !linker.candidates.mayBeInjected(facts, ancestor.site.block)
      )
        continue;
      const property = linkProperty(
        linker,
        facts,
        {
          ...contextOf(ancestor.site),
          substitution: ancestor.substitution,
        },
        inherited,
        problems,
      );
      if (property) (properties ??= new Map()).set(facts.name, property);
    }
    rejectInjectedMethods(linker, declaration, ancestor, problems);
  }
  if (!properties) return [];
  const all = [...properties.values()];
  const heir = heirSiteOf(linker, declaration);
  return heir ? settleProperties(linker, all, heir) : all;
}

/** On a module's static function, `@Inject("name")` names the result, as it does on a method. */
function namesResult(
  linker: Linker,
  declaration: Declaration,
  facts: PropertyFacts,
): boolean {
  const isFunction =
    facts.published ??
    (facts.isStatic && (facts.isFunction || facts.initializer));
  return (
    !!isFunction && facts.decorators.length > 0 && isModule(linker, declaration)
  );
}

function isModule({ markers }: Linker, declaration: Declaration): boolean {
  return markers
    .of(declaration)
    .some(({ type }) => lifetimeMarkers.get(type.name)?.isModule);
}

/** A subclass that declares an injected property again changes its type. It stays injected. */
function linkProperty(
  linker: Linker,
  facts: PropertyFacts,
  context: MemberContext,
  inherited: Property | undefined,
  problems: Problem[],
): Property | undefined {
  const { file } = context.block;
  const decorators = readDecorators(
    linker,
    facts.decorators,
    context,
    problems,
  );
  const written = linkAnnotated(linker, facts.type, decorators, context);
  const { marks } = decorators;
  // Only a parameter is taken apart, so here it stays to be refused.
  const type = marks.includes("Members")
    ? makeType({ kind: "runtime", name: "Members" }, [written])
    : written;
  const { name } = facts;
  const at = spanIn(file, facts.range);

  // A name alone means injection, unless the field only stores a named parameter.
  const isInjected =
    marks.includes("Inject") ||
    marks.includes("Relative") ||
    (marks.includes("Named") && !facts.isAssigned) ||
    type.kind === "unresolved";
  if (marks.includes("Assisted") && !facts.isAssigned)
    problems.push(messages.assistedProperty(name, at));
  if (!isInjected && !inherited) return undefined;

  if (facts.isStatic || facts.nameKind !== "plain") {
    problems.push(
      messages.unsettableProperty(
        name,
        facts.isStatic
          ? "static"
          : facts.nameKind === "hash"
            ? "hash"
            : "computed",
        at,
      ),
    );
    return undefined;
  }
  return {
    name,
    span: spanIn(file, facts.typeRange),
    type:
      isInjected || !inherited
        ? type
        : withName(type, nameAndTypeOf(inherited.type)?.name),
    isOptional: facts.isOptional,
    isRelative: isInjected
      ? marks.includes("Relative")
      : inherited?.isRelative === true,
    isAssignable: facts.visibility === "public" && !facts.isReadonly,
  };
}

/** On a binding method `@Inject("name")` names the result. On any other method it would do nothing. */
function rejectInjectedMethods(
  linker: Linker,
  declaration: Declaration,
  { site }: Ancestor,
  problems: Problem[],
): void {
  for (const method of site.facts.methods) {
    const { first } = readDecorators(
      linker,
      method.decorators,
      contextOf(site),
      [],
    );
    if (!first || isModule(linker, declaration)) continue;
    problems.push(
      messages.injectedMethod(
        method.name,
        spanIn(site.block.file, first.range),
      ),
    );
  }
}
