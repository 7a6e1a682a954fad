// What a scope for each request costs a server that does next to nothing else.
import { fork } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { createFolder, diGen, median, report, run } from "../support.js";
import { sendRequests } from "./client.js";

const services = `
import type { Scope, Scoped } from "@di-gen/runtime";
import type { IncomingMessage } from "node:http";
export interface RequestScope extends Scope { request: IncomingMessage }
export class Greeter implements Scoped<RequestScope> {
  constructor(private readonly request: IncomingMessage) {}
  greet(): string { return "Hello, " + this.request.url; }
}
export class Lease implements Scoped<RequestScope> {
  [Symbol.dispose](): void {}
}`;

const ways = ["bare", "nodeScopes", "bareDisposer", "disposer"];
const rounds = 21;
const requests = 5000;

function prepare() {
  const folder = createFolder({
    "tsconfig.json": JSON.stringify({
      compilerOptions: { module: "nodenext", types: ["node"] },
    }),
    "src/services.ts": services,
    "server.js": readFileSync(join(import.meta.dirname, "server.js")),
  });
  run(folder, diGen);
  buildSync({
    absWorkingDir: folder,
    entryPoints: ["src/*.ts"],
    outdir: "dist",
    target: "es2022",
  });
  return folder;
}

async function start(folder, way) {
  const child = fork(join(folder, "server.js"), [way]);
  const [port] = await once(child, "message");
  const busyTime = async () => {
    child.send("time");
    return (await once(child, "message"))[0];
  };
  /** The server's processor time for a request, in µs. It bounds the throughput, and leaves out the client's share of the machine. */
  const measure = async () => {
    const before = await busyTime();
    await sendRequests(port, requests);
    return ((await busyTime()) - before) / requests;
  };
  return { child, measure, times: [] };
}

export async function measureHttp() {
  const folder = prepare();
  const servers = await Promise.all(ways.map((way) => start(folder, way)));
  try {
    for (const { measure } of [...servers, ...servers]) await measure();
    for (let round = 0; round < rounds; round++)
      for (const { measure, times } of servers) times.push(await measure());
  } finally {
    for (const { child } of servers) child.disconnect();
  }
  const [bare, scoped, bareDisposing, disposing] = servers.map(
    ({ times }) => times,
  );
  // Neighbours in time have had the same noise.
  const compare = (what, times, byHand) =>
    report(
      `% of throughput lost, ${what}`,
      `${median(times).toFixed(1)} µs / ${median(byHand).toFixed(1)} µs`,
      median(times.map((time, round) => 100 * (1 - byHand[round] / time))),
      5,
    );
  compare("with nodeScopes", scoped, bare);
  compare("if the scope has a disposer", disposing, bareDisposing);
}
