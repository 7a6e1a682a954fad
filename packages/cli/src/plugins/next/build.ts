import { stopChecker } from "@di-gen/codegen";
import { Builder, combined } from "../build.js";
import type { PluginOptions } from "../options.js";

/** Next reads its configuration several times in one build. */
const generated = new Set<string>();

export async function generateOnce(
  options: PluginOptions,
  cwd: string,
): Promise<void> {
  if (generated.has(cwd)) return;
  const builder = new Builder(options, cwd);
  const { errors, warnings } = await builder.start().finally(() => {
    builder.release();
    stopChecker();
  });
  for (const { text } of warnings) console.warn(text);
  if (errors.length > 0) {
    const { message } = combined(errors);
    // Next prints the stack, which would say nothing to the user.
    throw Object.assign(new Error(message), { stack: message });
  }
  generated.add(cwd);
}
