import { Command, CommanderError, Option } from "commander";
import type { Flags } from "./commands/flags.js";
import { ownPackage } from "./files/package-files.js";
import { Generator } from "./generate.js";
import { invalidUsage } from "./messages.js";
import { exitStatus, exitStatusOf } from "./report/exit-status.js";
import { createReporter, reportFaults } from "./report/reporter.js";
import { tuneForShortRun } from "./short-run.js";

const project = (): Option =>
  new Option(
    "-p, --project <tsconfig>",
    "the project (default: the nearest tsconfig.json or deno.json)",
  );
const env = (): Option =>
  new Option("--env <name>", "the environment whose Env<...> services exist");
const json = (): Option =>
  new Option("--json", "print the result as one JSON object");
const target = (): Option =>
  new Option(
    "--target <file>",
    "of several configured outputs, the one to look at (default: the first)",
  );

/** Runs `di-gen` with these arguments, and returns its exit status. A subcommand's code is loaded when it is chosen. */
export async function runCommand(args: string[]): Promise<number> {
  let status: number = exitStatus.fine;
  const command = new Command("di-gen")
    .description(
      "Compile-time dependency injection: checks a TypeScript project's services and generates its Dependencies module.",
    )
    .version(ownPackage().version, "-v, --version", "print the version")
    .addOption(project())
    .option(
      "-o, --out <file>",
      "the module to write (default: src/dependencies.gen.ts)",
    )
    .addOption(
      new Option(
        "-w, --watch",
        "generate again whenever the project changes",
      ).conflicts("check"),
    )
    .option(
      "--check",
      "write nothing, and fail if the output is not up to date",
    )
    .addOption(
      new Option(
        "--library",
        "write di-gen.manifest.json, so that applications can use this package's services",
      ).conflicts(["watch", "out"]),
    )
    .addOption(env())
    .addOption(json())
    .option("--no-cache", "neither read nor write node_modules/.cache/di-gen")
    .helpOption("-h, --help", "print this help")
    .addHelpText(
      "after",
      "\nExit status: 0 fine, 1 errors in the project or a stale output, 2 wrong usage or configuration.",
    )
    .enablePositionalOptions()
    .configureOutput({ outputError: () => {} })
    .exitOverride();

  const subcommand = (
    usage: string,
    description: string,
    options: Option[],
    run: (flags: Flags, name: string) => Promise<number>,
  ): void => {
    const each = options.reduce(
      (built, option) => built.addOption(option),
      command.command(usage).description(description),
    );
    each.action(
      async () =>
        void (status = await run(
          { ...command.opts<Flags>(), ...each.opts<Flags>() },
          each.args[0] ?? "",
        )),
    );
  };
  const format = new Option(
    "--format <format>",
    "default: by the file's extension, or mermaid",
  ).choices(["html", "mermaid", "dot", "json"]);
  const graphOptions = [
    project(),
    env(),
    target(),
    format,
    new Option(
      "-o, --out <file>",
      "the file to write (default: standard output)",
    ),
  ];
  subcommand(
    "init",
    "set this project up for di-gen, and generate",
    [
      project(),
      new Option(
        "--library",
        "for a package whose services applications use (default: if it has a manifest)",
      ),
    ],
    async (flags) => (await import("./commands/init.js")).init(flags),
  );
  subcommand(
    "graph",
    "draw the services and what they need",
    graphOptions,
    async (flags) => (await import("./commands/graph.js")).graph(flags),
  );
  subcommand(
    "why <service>",
    "say who provides a service, and what reaches it",
    [project(), env(), target(), json()],
    async (flags, name) =>
      (await import("./commands/why.js")).explainService(flags, name),
  );
  subcommand(
    "unused",
    "list the services that nothing reaches",
    [project(), env(), json()],
    async (flags) => (await import("./commands/unused.js")).unused(flags),
  );
  subcommand(
    "explain <code>",
    "describe a diagnostic code",
    [],
    async (_, code) => (await import("./commands/explain.js")).explain(code),
  );
  command.allowExcessArguments().action(async () => {
    const [stray] = command.args;
    status =
      stray === undefined
        ? await generate(command.opts<Flags>())
        : reportFaults(
            [invalidUsage(`unknown command '${stray}'`)],
            command.opts<Flags>(),
          );
  });

  try {
    await command.parseAsync(args, { from: "user" });
    return status;
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    return error.exitCode === 0
      ? exitStatus.fine
      : reportFaults([invalidUsage(error.message)], {
          json: args.includes("--json"),
        });
  }
}

async function generate(flags: Flags): Promise<number> {
  if (flags.watch) {
    await (await import("./watch/watch.js")).watchUntilInterrupted(flags);
    return exitStatus.fine;
  }
  tuneForShortRun();
  const generator = new Generator(flags);
  const outcome = await generator.run();
  generator.saveCache();
  createReporter(flags)({ ...outcome, milliseconds: performance.now() });
  return exitStatusOf(outcome.diagnostics);
}
