export { fetchScopes, nodeScopes } from "@di-gen/runtime/http";
export { Dependencies } from "./dependencies.gen.js";
export { servers } from "./servers.js";
