// Measures di-gen beside its peers, in one run. `node bench/run.js generator back-end runtime size functions http` picks parts.
import { cpus } from "node:os";
import { measureFunctions } from "./functions.js";
import { measureBackEnd } from "./generator/back-end.js";
import { measureGenerator } from "./generator/measure.js";
import { measureHttp } from "./http/measure.js";
import { measureRuntime } from "./runtime/measure.js";
import { measureSize } from "./runtime/size.js";

const parts = {
  generator: measureGenerator,
  "back-end": measureBackEnd,
  runtime: measureRuntime,
  size: measureSize,
  functions: measureFunctions,
  http: measureHttp,
};
const flags = process.argv
  .slice(2)
  .filter((argument) => argument.startsWith("--"));
const chosen = process.argv
  .slice(2)
  .filter((argument) => !flags.includes(argument));

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
for (const name of chosen.length > 0 ? chosen : Object.keys(parts)) {
  console.log(`\n${name}`);
  await parts[name](flags);
}
