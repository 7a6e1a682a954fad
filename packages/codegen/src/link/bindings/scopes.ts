import { compareSpans } from "../../diagnostics/diagnostic.js";
import * as messages from "../../diagnostics/messages/link.js";
import { invalidInputs } from "../../diagnostics/messages/markers.js";
import { spanIn, type Problem, type Span } from "../../diagnostics/problem.js";
import { ancestryOf, type Binding, type Scope } from "../../model/catalog.js";
import { asKey } from "../../model/types/keys.js";
import { describeType } from "../../model/types/type-text.js";
import type { Declaration, Type, TypeOfKind } from "../../model/types/type.js";
import {
  problemIn,
  substitutionFor,
  withoutUndefined,
} from "../../model/types/types.js";
import { distinctBy } from "../../support/collections.js";
import { contextOf } from "../keys/context.js";
import type { Markers } from "../keys/markers.js";
import type { TypeLookups } from "../keys/relations.js";
import { suppliedValue } from "./supplied.js";

/** The interfaces that extend `Scope`, and the values that each is given. */
export class Scopes {
  private readonly found = new Map<Declaration, Scope>();

  constructor(private readonly linker: TypeLookups & { markers: Markers }) {}

  /** Parents first. */
  all(): Scope[] {
    return [...this.found.values()].sort(
      (a, b) =>
        ancestryOf(a).length - ancestryOf(b).length ||
        compareSpans(a.span, b.span),
    );
  }

  /** The scope that a marker such as `Scoped<S>` names. */
  named(marker: Type, span: Span, problems: Problem[]): Scope | undefined {
    const [type] = marker.args;
    const scope = type?.kind === "declared" ? this.declaredBy(type) : undefined;
    if (!scope)
      problems.push(
        (type && problemIn(type)) ??
          messages.notAScope(type ? describeType(type) : "MyScope", span),
      );
    return scope;
  }

  declaredBy(type: TypeOfKind<"declared">): Scope | undefined {
    const { declaration } = type;

    const { name, span, kind, typeParameters } = declaration;
    const all = kind === "interface" ? this.linker.markers.of(declaration) : [];
    const [marker, second] = distinctBy(
      all.filter((each) => each.type.name === "Scope"),
      (each) => each.type.id,
    );
    // A generic interface can pass the marker on, but is no scope itself.
    if (!marker || typeParameters.length > 0) return undefined;
    // Each run has scopes of its own, which are told apart by identity.
    this.linker.modules.tracker.noteUnrepeatable();
    const known = this.found.get(declaration);
    if (known) return known;

    const { heritage, declarations } = this.linker;
    const problems = heritage.problemsOf(declaration);
    const needsValues = heritage
      .withSupertypes(type)
      .flatMap((each) =>
        each.kind === "declared" ? declarations.sitesOf(each.declaration) : [],
      )
      .some(
        ({ facts }) => facts.kind !== "interface" || facts.hasRequiredMembers,
      );
    const scope: Scope = {
      label: name,
      span,
      type,
      container: `${name}Dependencies`,
      values: [],
      needsValues,
      problems,
    };
    this.found.set(declaration, scope);
    if (!type.spelling) problems.push(messages.scopeNotExported(name, span));
    if (all.some((each) => each.type.name === "Inputs"))
      problems.push(invalidInputs(name, "scope", span));
    if (second)
      problems.push(messages.invalidScope(name, "two parents", second.span));

    const parent = marker.type.args.some(({ id }) => id !== "never")
      ? this.named(marker.type, marker.span, problems)
      : undefined;
    if (ancestryOf(parent).includes(scope))
      problems.push(messages.invalidScope(name, "own parent", marker.span));
    else scope.parent = parent;
    scope.values = [
      suppliedValue(type, scope, type, span, undefined),
      ...this.membersOf(scope),
    ];
    return scope;
  }

  private membersOf(scope: Scope): Binding[] {
    const { heritage, declarations, types } = this.linker;
    const members = heritage.withSupertypes(scope.type).flatMap((each) => {
      if (each.kind !== "declared") return [];
      const substitution = substitutionFor(
        each.declaration.typeParameters,
        each.args,
      );
      return declarations.sitesOf(each.declaration).flatMap((site) =>
        site.facts.kind === "interface"
          ? site.facts.members
              .filter(({ isMethod }) => !isMethod)
              .map((member) => ({
                site,
                member,
                substitution,
              }))
          : [],
      );
    });
    return distinctBy(members, ({ member }) => member.name).map(
      ({ site, member, substitution }) => {
        const declared = asKey(
          types.link(member.type, contextOf(site), substitution),
        );
        const type = withoutUndefined(declared);
        const value = suppliedValue(
          scope.type,
          scope,
          type,
          spanIn(site.block.file, member.range),
          member.name,
        );
        return {
          ...value,
          mayBeUndefined: member.isOptional || type !== declared,
        };
      },
    );
  }
}
