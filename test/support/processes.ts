import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import net from "node:net";
import { onTestFinished } from "vitest";

function processes() {
  return spawnSync("ps", ["-A", "-o", "pid=,ppid=,stat=,args="], {
    encoding: "utf8",
  })
    .stdout.split("\n")
    .map((line) => line.trim().split(/\s+/))
    .filter(([, , state]) => state && !state.startsWith("Z"));
}

/** The ids of the native checkers that a process has started. */
export function checkersOf(parent = process.pid) {
  return processes()
    .filter((row) => row[1] === String(parent) && row.includes("--api"))
    .map(([pid]) => Number(pid));
}

export function isRunning(pid) {
  return processes().some((row) => row[0] === String(pid));
}

/** A process that is killed after the test. `says` waits for its output to match, and `ended` for its end. */
export function startProcess(
  command,
  args,
  options = {},
  stopWith = "SIGKILL",
) {
  const child = spawn(command, args, {
    ...options,
    env: { ...process.env, ...options.env },
  });
  let output = "";
  const streams = [child.stdout, child.stderr];
  for (const stream of streams) stream.on("data", (text) => (output += text));
  const ended = once(child, "close").then(([status]) => ({ status, output }));
  onTestFinished(async () => {
    child.kill(stopWith);
    await ended;
  });
  const says = (pattern) =>
    new Promise((resolve, reject) => {
      const look = () => pattern.test(output) && resolve(pattern.exec(output));
      for (const stream of streams) stream.on("data", look);
      look();
      ended.then(
        () => reject(new Error(`no ${pattern} in: ${output}`)),
        reject,
      );
    });
  return { child, says, ended };
}

/** `startProcess`, for a command whose children would outlive it. */
export function startGroup(command, args, options = {}) {
  const started = startProcess(command, args, { ...options, detached: true });
  onTestFinished(() => void process.kill(-started.child.pid, "SIGKILL"));
  return started;
}

/** On the loopback address, for a server that cannot choose its own. */
export async function freePort() {
  const server = net.createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}
