import { run } from "@di-gen/runtime/node";
import { Dependencies } from "./dependencies.gen.js";

const dependencies = new Dependencies();
const { shutdownTimeoutMs } = dependencies.settings();
await run(dependencies, { shutdownTimeoutMs });
