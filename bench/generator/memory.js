// The resident memory of a process together with its children, as Linux's /proc gives it.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";

export const canReadMemory = process.platform === "linux";

function readProcess(pid) {
  try {
    const status = readFileSync(`/proc/${pid}/status`, "utf8");
    const field = (name) =>
      Number(new RegExp(`^${name}:\\s*(\\d+)`, "m").exec(status)?.[1] ?? 0);
    return [
      {
        pid: Number(pid),
        parent: field("PPid"),
        // Between fork and exec a child shows its parent's pages, and its name.
        name: /^Name:\s*(.*)/.exec(status)[1],
        megabytes: field("VmRSS") / 1024,
      },
    ];
  } catch (error) {
    if (error.code === "ENOENT" || error.code === "ESRCH") return [];
    throw error;
  }
}

export function megabytesOfTree(pid) {
  const all = readdirSync("/proc")
    .filter((name) => /^\d+$/.test(name))
    .flatMap(readProcess);
  const total = (root) =>
    all
      .filter(({ parent, name }) => parent === root.pid && name !== root.name)
      .reduce((sum, child) => sum + total(child), root.megabytes);
  const root = all.find((each) => each.pid === pid);
  return root ? total(root) : 0;
}

/** Runs a script to its end. Sampling takes processor time, so such a run is not one to time. */
export async function peakMegabytes(cwd, script) {
  const child = spawn(process.execPath, [script], { cwd, stdio: "ignore" });
  let peak = 0;
  const sampler = setInterval(
    () => (peak = Math.max(peak, megabytesOfTree(child.pid))),
    5,
  );
  const [status] = await once(child, "exit");
  clearInterval(sampler);
  if (status !== 0) throw new Error(`${script} ended with status ${status}`);
  return peak;
}
