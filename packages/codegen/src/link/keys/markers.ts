import type { Span } from "../../diagnostics/problem.js";
import type { Declaration, TypeOfKind } from "../../model/types/type.js";
import {
  isRuntime,
  substitute,
  substitutionFor,
} from "../../model/types/types.js";
import { TrackedMemo, type Tracker } from "../names/tracking.js";
import type { Heritage } from "./heritage.js";
import type { Parents } from "./parents.js";

export interface Marker {
  type: TypeOfKind<"runtime">;
  /** The clause of the class itself through which the marker comes. */
  span: Span;
}

/** Which of the runtime's markers a class or an interface has. */
export class Markers {
  private readonly declared: TrackedMemo<Declaration, Marker[]>;

  constructor(
    private readonly parents: Parents,
    private readonly heritage: Heritage,
    tracker: Tracker,
  ) {
    this.declared = new TrackedMemo(tracker);
  }

  /** The class's own markers, and those of the abstract classes that it extends. */
  of(declaration: Declaration): Marker[] {
    const base = this.parents.of(declaration).find(({ isBase }) => isBase);
    if (!base) return this.declaredBy(declaration);
    const inherited = this.heritage
      .ancestorsOf(declaration)
      .slice(1)
      .filter((ancestor) => ancestor.declaration.isAbstract)
      .flatMap(({ declaration, substitution }) =>
        this.declaredBy(declaration).map(({ type }) =>
          substitute(type, substitution),
        ),
      )
      .flatMap((type) =>
        type.kind === "runtime" ? [{ type, span: base.span }] : [],
      );
    return [...this.declaredBy(declaration), ...inherited];
  }

  /** Whether it has a marker that promises a method, such as `Initializable`. Those pass on like the method does. */
  hasTrait(declaration: Declaration, trait: string): boolean {
    return this.heritage
      .selfAndAbove(declaration)
      .some((each) =>
        this.parents.of(each).some(({ type }) => isRuntime(type, trait)),
      );
  }

  /** The markers in its `implements` clause, through interfaces that extend them. */
  private declaredBy(declaration: Declaration): Marker[] {
    const compute = (): Marker[] =>
      this.parents.of(declaration).flatMap(({ type, span }): Marker[] => {
        if (type.kind === "runtime") return [{ type, span }];
        if (type.kind !== "declared" || type.declaration.kind !== "interface")
          return [];
        const substitution = substitutionFor(
          type.declaration.typeParameters,
          type.args,
        );
        return this.declaredBy(type.declaration)
          .map((marker) => substitute(marker.type, substitution))
          .flatMap((marker) =>
            marker.kind === "runtime" ? [{ type: marker, span }] : [],
          );
      });
    return this.parents.areBareMarkers(declaration)
      ? compute()
      : this.declared.get(declaration, compute, []);
  }
}
