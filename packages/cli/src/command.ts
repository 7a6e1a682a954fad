import { readFileSync } from "node:fs";
import { Command, CommanderError, Option } from "commander";
import { exitStatus, exitStatusOf } from "./exit-status.js";
import { Generator, type GenerateOptions } from "./generate.js";
import { invalidUsage } from "./messages.js";
import { createReporter } from "./reporter.js";

interface Flags extends GenerateOptions {
  watch?: boolean;
  json?: boolean;
}

/** Runs `di-gen` with these arguments, and returns its exit status. */
export async function runCommand(args: string[]): Promise<number> {
  const command = new Command("di-gen")
    .description(
      "Compile-time dependency injection: checks a TypeScript project's services and generates its Dependencies module.",
    )
    .version(ownVersion(), "-v, --version", "print the version")
    .option(
      "-p, --project <tsconfig>",
      "the project (default: the nearest tsconfig.json)",
    )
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
      ).conflicts(["watch", "check", "out"]),
    )
    .option("--env <name>", "the environment whose Env<...> services exist")
    .option("--json", "print the result as one JSON object")
    .option("--no-cache", "neither read nor write node_modules/.cache/di-gen")
    .helpOption("-h, --help", "print this help")
    .addHelpText(
      "after",
      "\nExit status: 0 fine, 1 errors in the project or a stale output, 2 wrong usage or configuration.",
    )
    .configureOutput({ outputError: () => {} })
    .exitOverride();

  try {
    command.parse(args, { from: "user" });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode === 0) return exitStatus.fine;
    createReporter({ json: args.includes("--json") })({
      diagnostics: [invalidUsage(error.message)],
      outputs: [],
      milliseconds: 0,
    });
    return exitStatus.usage;
  }

  const flags = command.opts<Flags>();
  const report = createReporter(flags);
  if (flags.watch) {
    const { watchUntilInterrupted } = await import("./watch/watch.js");
    await watchUntilInterrupted(flags, report);
    return exitStatus.fine;
  }
  const generator = new Generator(flags);
  const outcome = await generator.run();
  generator.saveCache();
  report({ ...outcome, milliseconds: performance.now() });
  return exitStatusOf(outcome.diagnostics);
}

function ownVersion(): string {
  const manifest: unknown = JSON.parse(
    readFileSync(new URL("../package.json", import.meta.url), "utf8"),
  );
  return manifest instanceof Object && "version" in manifest
    ? String(manifest.version)
    : "unknown";
}
