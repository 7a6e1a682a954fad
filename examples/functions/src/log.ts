import type { Output } from "./host.js";

export function createLog({ output }: { output: Output }) {
  return { info: (message: string) => output.write(`${message}\n`) };
}

export type Log = ReturnType<typeof createLog>;
