import { once } from "../../support/collections.js";
import {
  arrow,
  string,
  type Arrow,
  type Expression,
} from "../code/expressions.js";
import type { EmitContext } from "../context.js";

/** The variable for a construction's attempt. It is declared only if the code has asked for it. */
export class AttemptVariable {
  isUsed = false;
  private readonly name: () => string;

  constructor(name: () => string) {
    this.name = once(name);
  }

  use(): string {
    this.isUsed = true;
    return this.name();
  }

  /** Runs `body`, which must be complete, as the attempt. */
  around(
    body: Arrow["body"],
    { container, accessor, circle, isAsync }: AttemptPlace,
    context: EmitContext,
  ): Expression {
    return context.callHelper(
      "attempt",
      container,
      string(accessor),
      arrow(this.isUsed ? [this.name()] : [], body, isAsync),
      ...(circle ? [circle] : []),
    );
  }
}

interface AttemptPlace {
  container: string;
  /** Names it in errors. */
  accessor: string;
  circle?: string;
  isAsync?: boolean;
}
