export { fetchScopes, type FetchScopes } from "./http/fetch-scopes.js";
export { nodeScopes, type NodeScopes, type Reply } from "./http/node-scopes.js";
export type { ScopesOptions } from "./http/visit.js";
