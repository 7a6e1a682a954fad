// Real Deno runs the packed command, and then checks, lints and runs what that wrote.
import { createHash } from "node:crypto";
import { once } from "node:events";
import http from "node:http";
import path from "node:path";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { packWhole, shell, shellWith } from "../support/install.js";
import { freePort, startProcess } from "../support/processes.js";
import {
  read,
  repository,
  temporaryFolder,
  writeFiles,
} from "../support/project.js";
import { installTools } from "../support/tools.js";

const quiet = { DENO_NO_UPDATE_CHECK: "1", OTEL_DENO: "false", NO_COLOR: "1" };
const command = "tools/node_modules/di-gen/bin/di-gen.js";

let tools: ReturnType<typeof installTools>;
beforeAll(() => {
  tools = installTools("deno@2.9.6");
  // Its launcher puts the executable in place.
  shellWith(quiet, tools.folder, "node", "node_modules/deno/bin.cjs", "-V");
});
afterAll(() => tools.remove());

/** A project with di-gen installed as the manual says, and ways to run Deno in it. */
function denoProject(files: object, variables: Record<string, string> = {}) {
  const folder = temporaryFolder();
  writeFiles(folder, files);
  shell(folder, "npm", "install", "--prefix", "tools", packWhole());
  const env = { ...quiet, DENO_DIR: `${folder}/../deno`, ...variables };
  const executable = path.join(tools.folder, "node_modules/deno/deno");
  const start = (...args: string[]) =>
    startProcess(executable, args, { cwd: folder, env });
  const deno = async (...args: string[]): Promise<string> => {
    const { status, output } = await start(...args).ended;
    expect(status, `deno ${args.join(" ")}\n${output}`).toBe(0);
    return output;
  };
  return { folder, start, deno };
}

/** Stands in for JSR, for npm and for a web site. It has one package and one module, and notes what it is asked for. */
async function startRegistry(): Promise<{ url: string; asked: string[] }> {
  const clock = 'export class Clock { now(): string { return "noon"; } }';
  const checksum = `sha256-${createHash("sha256").update(clock).digest("hex")}`;
  const pages: Record<string, string> = {
    "/@acme/clock/meta.json": JSON.stringify({ versions: { "1.0.0": {} } }),
    "/@acme/clock/1.0.0_meta.json": JSON.stringify({
      exports: { ".": "./mod.ts" },
      manifest: { "/mod.ts": { size: clock.length, checksum } },
    }),
    "/@acme/clock/1.0.0/mod.ts": clock,
    "/clock.ts": clock.replace("noon", "midnight"),
  };
  const asked: string[] = [];
  const server = http.createServer(({ url = "" }, response) => {
    asked.push(url);
    response.writeHead(url in pages ? 200 : 404).end(pages[url]);
  });
  const port = await freePort();
  await once(server.listen(port, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  return { url: `http://127.0.0.1:${port}`, asked };
}

test("the manual's project, and then remote modules, without node_modules", async () => {
  const page = read(repository, "docs/deno.md");
  const samples = page.matchAll(/^```typescript\n\/\/ (\S+)\n([^]*?)^```/gm);
  const { url, asked } = await startRegistry();
  const { folder, start, deno } = denoProject(
    {
      "deno.json": "{}\n",
      ...Object.fromEntries(
        Array.from(samples, ([, name, text]) => [name, text]),
      ),
    },
    { JSR_URL: url, NPM_CONFIG_REGISTRY: url, NAME: "Deno" },
  );
  await deno("run", "-A", command, "init");
  const json = JSON.parse(read(folder, "deno.json"));
  expect(json).toEqual(JSON.parse(/```json\n([^]*?)```/.exec(page)?.[1] ?? ""));
  await deno("task", "di-gen", "--check");
  await deno("check");
  await deno("lint");
  await deno("fmt", "--check", "--ignore=tools");
  expect(await deno("run", "--allow-env", "src/main.ts")).toBe("Hello, Deno\n");

  const watcher = start("run", "-A", command, "--watch");
  await watcher.says(/up to date/);
  writeFiles(folder, {
    "src/times.ts": `import type { Lazy, Singleton, Singletons } from "di-gen/runtime";
      import { EventEmitter } from "node:events";
      import { Clock } from "@acme/clock";
      import * as web from "${url}/clock.ts";
      export class Clocks implements Singletons {
        remote(): web.Clock { return new web.Clock(); }
        published(): Clock { return new Clock(); }
        events(): EventEmitter { return new EventEmitter(); }
        home() { return new URL("http://home.test"); }
      }
      export class Times implements Singleton {
        constructor(readonly a: Clock, readonly b: Lazy<web.Clock>, readonly events: EventEmitter, readonly home: URL) {}
      }`,
    "src/main.ts": `import { Dependencies } from "./dependencies.gen.ts";
      const { a, b, home } = Dependencies.global.times();
      // @ts-expect-error The runtime's types are there.
      b.nothing;
      console.log(a.now(), b.value.now(), home.host);`,
  });
  await watcher.says(/cannot resolve the module "@acme\/clock" under Deno/);
  const imports = { ...json.imports, "@acme/clock": "jsr:@acme/clock@^1" };
  writeFiles(folder, { "deno.json": { imports } });
  await watcher.says(/written/);
  await deno("check", "--allow-import");
  expect(await deno("run", "--quiet", "--allow-import", "src/main.ts")).toBe(
    "noon midnight home.test\n",
  );
  expect(asked.join()).not.toContain("di-gen");
});

test("a workspace with a package.json, and two versions of an npm package", async () => {
  const { folder, deno } = denoProject({
    "package.json": {
      devDependencies: { "@types/node": "24.0.0", "@types/deno": "2.3.0" },
    },
    "deno.json": {
      workspace: ["app", "core"],
      imports: { events5: "npm:eventemitter3@5.0.1" },
    },
    "core/deno.json": {
      name: "@acme/core",
      exports: "./mod.ts",
      imports: { "~/": "./src/", events4: "npm:eventemitter3@4.0.7" },
    },
    "core/mod.ts": 'export * from "~/buses.ts";',
    "core/src/buses.ts": `import type { Singletons } from "di-gen/runtime";
      import Old from "events4";
      import { EventEmitter } from "events5";
      export { Old };
      export class Buses implements Singletons {
        old(): Old { return new Old().on("old", () => {}); }
        current() { return new EventEmitter().on("current", () => {}); }
        command() { return new Deno.Command("true"); }
      }`,
    "app/deno.json": {},
    "app/app.ts": `import type { Singleton } from "di-gen/runtime";
      import type { Old } from "@acme/core";
      import type { EventEmitter } from "events5";
      export class App implements Singleton {
        constructor(readonly old: Old, readonly current: EventEmitter, readonly command: Deno.Command) {}
      }`,
    "app/main.ts": `import { Dependencies } from "./dependencies.gen.ts";
      const { old, current } = Dependencies.global.app();
      console.log(...old.eventNames(), ...current.eventNames());`,
  });
  await deno("install");
  shell(folder, "node", command, "init", "-p", "app");
  await deno(
    "task",
    "--cwd",
    "app",
    "--config",
    "app/deno.json",
    "di-gen",
    "--check",
  );
  await deno("check");
  expect(await deno("run", "app/main.ts")).toBe("old current\n");
});
