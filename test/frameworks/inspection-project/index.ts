export { fetchScopes } from "@di-gen/runtime/http";
export { Dependencies } from "./dependencies.gen.js";
