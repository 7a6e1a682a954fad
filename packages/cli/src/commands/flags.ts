import type { GenerateOptions } from "../generate.js";

export interface Flags extends GenerateOptions {
  watch?: boolean;
  json?: boolean;
  format?: string;
  target?: string;
}
