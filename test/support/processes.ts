import { spawnSync } from "node:child_process";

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
