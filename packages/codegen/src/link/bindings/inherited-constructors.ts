// Finds the constructor that a class is built with, which may come from a base, a mixin or a constructor type.
import * as messages from "../../diagnostics/messages/link.js";
import type { Problem } from "../../diagnostics/problem.js";
import type { InferredConstructor } from "../../frontend/frontend.js";
import type { SignatureFacts } from "../../model/facts/facts.js";
import type { Declaration, Type } from "../../model/types/type.js";
import { makeType, substitute } from "../../model/types/types.js";
import { contextOf } from "../keys/context.js";
import type { Ancestor } from "../keys/heritage.js";
import type { Block } from "../names/blocks.js";
import type { Linker } from "./linker.js";

export interface Constructors {
  owner: Ancestor;
  signatures: readonly SignatureFacts[];
  /** The checker made the signatures up from a constructor type. */
  isInferred?: boolean;
  /** Where they are written, if that is a constructor type and not the owner. */
  block?: Block;
}

export function findConstructors(
  linker: Linker,
  declaration: Declaration,
  problems: Problem[],
): Constructors | undefined {
  const { heritage, parents, modules } = linker;
  const ancestors = heritage.ancestorsOf(declaration);
  for (const ancestor of ancestors) {
    const { block, facts } = ancestor.site;
    if (facts.constructors.length > 0)
      return { owner: ancestor, signatures: facts.constructors };

    const problem = parents.baseProblemOf(ancestor.declaration);
    if (problem) {
      problems.push(
        ancestor.declaration.isOwn
          ? problem
          : messages.unresolvedBase(declaration.span),
      );
      return undefined;
    }
    if (parents.baseSyntaxOf(ancestor.site)?.kind !== "inferred") continue;

    const inferred = modules.frontend.inferConstructors(
      block.file,
      facts.range,
    );
    const place = inferred[0]?.owner;
    const written = place && modules.siteAt(place);
    const owner = ancestors.find(({ site }) => site.facts === written?.facts);
    if (owner) return { owner, signatures: owner.site.facts.constructors };
    const signatures = inferred.map(({ parameters }): SignatureFacts => ({
      range: facts.range,
      visibility: "public",
      parameters,
    }));
    return asDeclared(
      linker,
      declaration,
      { owner: ancestor, signatures, isInferred: true },
      inferred[0]?.writtenAt,
    );
  }
  return undefined;
}

/**
 * A constructor type that the checker has filled in has lost `Named`, `Assisted` and aliases. They are taken
 * from where the type is written, or else from the base class's constructor, if that has the same parameters.
 */
function asDeclared(
  linker: Linker,
  service: Declaration,
  inferred: Constructors,
  writtenAt: InferredConstructor["writtenAt"],
): Constructors {
  const { modules, types } = linker;
  const [signature, other] = inferred.signatures;
  if (!signature || other || takesAnything(signature)) return inferred;
  const listOf = ({
    owner,
    signatures,
    isInferred,
    block,
  }: Constructors): Type => {
    const parameters = signatures.at(-1)?.parameters ?? [];
    const context = block
      ? { block, typeParameters: [] }
      : { ...contextOf(owner.site), isAnswer: isInferred };
    return makeType(
      {
        kind: "tuple",
        isReadonly: false,
        elements: parameters.map(({ isOptional, isRest }) => ({
          isOptional,
          isRest,
        })),
      },
      parameters.map(({ type }) =>
        substitute(types.read(type, context), owner.substitution),
      ),
    );
  };
  const written =
    writtenAt &&
    modules.frontend
      .factsOf(writtenAt.file)
      .constructorTypes?.find(({ range }) => range.start === writtenAt.start);
  const candidates = [
    written && {
      owner: inferred.owner,
      signatures: [written],
      block: modules.file(writtenAt.file),
    },
    constructorAbove(linker, service, inferred.owner),
  ];
  const wanted = listOf(inferred);
  const isSame = (list: Type): boolean =>
    list.id === wanted.id ||
    (types.settler.isAssignable(list, wanted) === true &&
      types.settler.isAssignable(wanted, list) === true);
  return (
    candidates.find(
      (each) =>
        each?.signatures.length === 1 &&
        each.signatures[0]?.visibility === "public" &&
        isSame(listOf(each)),
    ) ?? inferred
  );
}

/** The nearest constructor above a class that says what it takes. */
export function constructorAbove(
  { heritage }: Linker,
  service: Declaration,
  below: Ancestor,
): Constructors | undefined {
  const ancestors = heritage.ancestorsOf(service);
  const owner = ancestors
    .slice(
      ancestors.findIndex(
        ({ declaration }) => declaration === below.declaration,
      ) + 1,
    )
    .find(
      ({ site: { facts } }) =>
        facts.constructors.length > 0 && !takesAnything(facts.constructors[0]),
    );
  return owner && { owner, signatures: owner.site.facts.constructors };
}

/** `...args: any[]` */
export function takesAnything(signature: SignatureFacts | undefined): boolean {
  const [first] = signature?.parameters ?? [];
  if (!first?.isRest) return false;
  const { type } = first;
  const element =
    type.kind === "array"
      ? type.element
      : type.kind === "reference" && type.path.join() === "Array"
        ? type.args[0]
        : type;
  return element?.kind === "keyword" && element.text === "any";
}
