import { runCommand } from "./command.js";

// A reader that stops early, as `head` does, is no fault.
process.stdout.on("error", () => {});

process.exitCode = await runCommand(process.argv.slice(2)).catch(
  (error: unknown) => {
    console.error(
      "di-gen failed. This is a bug in di-gen, not in your project; please report it.\n",
      error,
    );
    return 1;
  },
);

// Left to end by itself, Node first takes a large heap apart. What was printed must be out, though.
process.stdout.write("", () => process.stderr.write("", () => process.exit()));
