import { callable, field, type ClassMember } from "./code/declarations.js";
import {
  arrow,
  assign,
  construct,
  member,
  returns,
  run,
  string,
  type Expression,
} from "./code/expressions.js";
import { reference } from "./code/types.js";
import type { EmitContext } from "./context.js";

const container = reference("Dependencies");

/** `Dependencies.global`. If the container needs inputs, somebody must assign it. */
export function globalMembers(
  needsInputs: boolean,
  context: EmitContext,
): ClassMember[] {
  const { processName } = context.graph.output;
  const created = construct("Dependencies");
  if (processName !== undefined) {
    const held = member(member("Dependencies", "$process"), "global");
    const value = context.callHelper(
      "inProcess",
      "Dependencies",
      string(processName),
      "wiring",
      ...(needsInputs ? [] : [arrow([], created)]),
    );
    const type = context.runtimeType("ProcessWide", container);
    return [
      field("private static ", "$process", type, { value }),
      ...accessors(held, held),
    ];
  }
  if (!needsInputs)
    return [field("static ", "global", container, { value: created })];

  const held = member("Dependencies", "$global");
  return [
    field("private static ", "$global", container, { isOptional: true }),
    ...accessors(context.callHelper("assigned", held), held),
  ];
}

function accessors(read: Expression, written: Expression): ClassMember[] {
  return [
    callable("static get ", "global", [], container, [returns(read)]),
    callable(
      "static set ",
      "global",
      [{ name: "dependencies", type: container }],
      undefined,
      [run(assign(written, "dependencies"))],
    ),
  ];
}
