import * as messages from "../diagnostics/messages/link.js";
import { spanIn, type Problem } from "../diagnostics/problem.js";
import type { SignatureFacts } from "../scan/facts.js";
import type { Binding, Parameter } from "./catalog.js";
import { contextOf } from "./context.js";
import type { Ancestor } from "./heritage.js";
import type { Linker } from "./linker.js";
import { linkParameters } from "./parameters.js";
import type { Declaration } from "./types.js";

interface Constructors {
  owner: Ancestor;
  signatures: SignatureFacts[];
  /** The checker made the signatures up from a constructor type. */
  isInferred?: boolean;
}

/** The parameters with which a class is constructed: its own, or those that it inherits. */
export function linkConstructor(
  linker: Linker,
  declaration: Declaration,
  problems: Problem[],
): Pick<Binding, "parameters" | "overload"> {
  const found = findConstructors(linker, declaration, problems);
  if (!found) return { parameters: [] };

  const { owner, isInferred } = found;
  const { name, span } = declaration;
  const { block, typeParameters } = contextOf(owner.site);
  const context = {
    block,
    typeParameters,
    substitution: owner.substitution,
    isSettled: isInferred,
  };
  const isOwn = owner.declaration.isOwn && !isInferred;
  const only = found.signatures.length === 1 ? found.signatures[0] : undefined;
  if (isOwn && only?.visibility === "public")
    return {
      parameters: linkParameters(linker, only.parameters, context, problems),
    };
  const signatures = found.signatures.filter(
    ({ visibility }) => visibility === "public",
  );
  const [hidden] = found.signatures;
  if (hidden && signatures.length === 0) {
    const at = spanIn(owner.site.block.file, hidden.range);
    const inheritedFrom =
      owner.declaration === declaration ? undefined : owner.declaration.name;
    problems.push(
      messages.hiddenConstructor(
        name,
        hidden.visibility,
        inheritedFrom,
        inheritedFrom ? span : at,
      ),
    );
    return { parameters: [] };
  }
  const overloads = signatures.map(({ parameters }) =>
    linkParameters(linker, parameters, context, problems),
  );
  const [longest = []] = overloads.toSorted((a, b) => b.length - a.length);
  const startsLongest = (overload: Parameter[]): boolean =>
    overload.every(({ type }, index) => type.id === longest[index]?.type.id);
  const chosen =
    !isOwn && overloads.length > 1 && overloads.some(isAllOptional)
      ? []
      : overloads.every(startsLongest)
        ? longest
        : undefined;
  if (!chosen) problems.push(messages.overloadedConstructor(name, span));
  const index = chosen ? overloads.indexOf(chosen) : -1;
  const count = overloads.length;
  return {
    // A fault in a library's constructor is shown at the user's class.
    parameters: (chosen ?? []).map((parameter) =>
      isOwn ? parameter : { ...parameter, span },
    ),
    overload: index >= 0 && index < count - 1 ? { index, count } : undefined,
  };
}

function isAllOptional(parameters: Parameter[]): boolean {
  return parameters.every(({ isOptional }) => isOptional);
}

function findConstructors(
  linker: Linker,
  declaration: Declaration,
  problems: Problem[],
): Constructors | undefined {
  const { heritage, modules } = linker;
  const ancestors = heritage.ancestorsOf(declaration);
  for (const ancestor of ancestors) {
    const { block, facts } = ancestor.site;
    if (facts.constructors.length > 0)
      return { owner: ancestor, signatures: facts.constructors };

    const problem = heritage.baseProblemOf(ancestor.declaration);
    if (problem) {
      problems.push(
        ancestor.declaration.isOwn
          ? problem
          : messages.unresolvedBase(declaration.span),
      );
      return undefined;
    }
    if (heritage.baseSyntaxOf(ancestor.site)?.kind !== "inferred") continue;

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
    return { owner: ancestor, signatures, isInferred: true };
  }
  return undefined;
}
