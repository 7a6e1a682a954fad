import { inspect } from "@di-gen/codegen";
import { exitStatus, exitStatusOf } from "../report/exit-status.js";
import { printable } from "../report/render.js";
import { printJson, printNotice, reportFaults } from "../report/reporter.js";
import type { Flags } from "./flags.js";

export async function unused({ project, env, json }: Flags): Promise<number> {
  const { unused, diagnostics } = await inspect({
    project,
    env,
    findUnused: true,
    onNotice: printNotice,
  });
  if (exitStatusOf(diagnostics) !== exitStatus.fine)
    return reportFaults(diagnostics, { json });
  const lines = unused.map(({ name, file, line, column }) =>
    printable(`${file}:${line}:${column} - ${name}`),
  );
  if (json) printJson({ diagnostics, unused });
  else
    process.stdout.write(
      `${[...lines, `di-gen: ${lines.length || "no"} unused service${lines.length === 1 ? "" : "s"}`].join("\n")}\n`,
    );
  return exitStatus.fine;
}
