// `run`, in a process of its own. `examples/server` tests it with requests under way.
import { expect, test } from "vitest";
import { startProcess } from "../support/processes.js";
import { createProject, generate, source } from "../support/project.js";
import { build } from "../support/typescript.js";

const services = source(`
  import type { Dependencies } from "./dependencies.gen.js";
  const mode = process.argv[2];
  const never = new Promise<void>(() => {});
  export class Db implements Singleton, Initializable {
    async initialize(): Promise<void> {
      console.log("connecting");
      if (mode === "hangs") await never;
      if (mode === "slow") await new Promise((done) => process.once("SIGTERM", done));
    }
    async [Symbol.asyncDispose](): Promise<void> {
      if (mode === "fails and hangs") await never;
      if (mode === "fails to close") throw new Error("stuck");
      console.log("closed");
    }
  }
  export class Worker implements Singleton, Startable {
    constructor(readonly db: Db, readonly dependencies: Dependencies) {}
    start(): void {
      if (mode === "fails and hangs") throw new Error("bad queue");
      if (mode === "ends itself") setImmediate(() => void this.dependencies.dispose());
      console.log("working");
    }
  }`);

const main = `
  import { run } from "@di-gen/runtime/node";
  import { Dependencies } from "./dependencies.gen.js";
  const timeouts: Record<string, number> = { hangs: 20, "fails and hangs": 20, invalid: NaN };
  await run(new Dependencies(), { shutdownTimeoutMs: timeouts[process.argv[2] ?? ""] });
  console.log("listeners", process.listenerCount("SIGINT") + process.listenerCount("SIGTERM"));`;

test("run ends as the manual says, whatever happens", async () => {
  const cwd = createProject({
    "src/services.ts": services,
    "src/main.ts": main,
  });
  await generate(cwd);
  expect(build(cwd)).toEqual([]);
  const outcomeOf = async (mode, cue, signal = "SIGTERM") => {
    const { child, says, ended } = startProcess(
      process.execPath,
      ["dist/src/main.js", mode],
      { cwd },
    );
    if (cue) await says(cue).then(() => child.kill(signal));
    return ended;
  };
  const failure = (pattern) => ({
    status: 1,
    output: expect.stringMatching(pattern),
  });
  const clean = {
    status: 0,
    output: "connecting\nworking\nclosed\nlisteners 0\n",
  };

  expect(await outcomeOf("plain", /working/, "SIGINT")).toEqual(clean);
  expect(await outcomeOf("ends itself")).toEqual(clean);
  expect(await outcomeOf("slow", /connecting/)).toEqual({
    status: 0,
    output: "connecting\nclosed\nlisteners 0\n",
  });
  expect(await outcomeOf("hangs", /connecting/)).toEqual(
    failure(/waiting for db/),
  );
  expect(await outcomeOf("fails to close", /working/)).toEqual(
    failure(/finish: db\n[^]*stuck/),
  );
  expect(await outcomeOf("fails and hangs")).toEqual(
    failure(/Error: bad queue/),
  );
  expect(await outcomeOf("invalid")).toEqual(failure(/must be a number/));
});
