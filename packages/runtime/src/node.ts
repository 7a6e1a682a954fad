export { run, type RunOptions } from "./node/run.js";
export { withDependencies } from "./node/with-dependencies.js";
