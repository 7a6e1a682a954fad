import {
  compile,
  type Compilation,
  type CompileOptions,
  type Diagnostic,
} from "@di-gen/codegen";
import { updateOutputs, type OutputStatus } from "./output.js";

export interface GenerateOptions extends CompileOptions {
  /** Compare the outputs instead of writing them. */
  check?: boolean;
}

export interface Outcome {
  diagnostics: Diagnostic[];
  outputs: OutputStatus[];
  inputs: Compilation["inputs"];
}

/** One run: compile, then write or compare. The command, `--check` and watch mode all come through here. */
export async function generate(options: GenerateOptions): Promise<Outcome> {
  const { files, diagnostics, inputs } = await compile(options);
  const { outputs, faults } = await updateOutputs(
    files,
    options.cwd ?? process.cwd(),
    options.check ?? false,
  );
  return { diagnostics: [...diagnostics, ...faults], outputs, inputs };
}
