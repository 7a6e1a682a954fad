// A module that exports these must be able to name their types in its declaration file.
/* eslint-disable @typescript-eslint/no-unused-vars -- parameters stand here for their types */
import type { IncomingMessage, ServerResponse } from "node:http";
import { fetchScopes, nodeScopes } from "@di-gen/runtime/http";
import { Dependencies } from "./dependencies.gen.js";

export const onNode = nodeScopes((request: IncomingMessage) =>
  Dependencies.global.requestScope({ id: request.url ?? "" }),
);

export const onFetch = fetchScopes((request: Request) =>
  Dependencies.global.requestScope({ id: request.url }),
);

export const GET = onFetch(
  (scope): Response => new Response(scope.session().id),
);

export const listener = onNode((scope, request) => scope.id() + request.url);

export const onBoth = nodeScopes(
  (request: IncomingMessage, _: ServerResponse) =>
    Dependencies.global.requestScope({ id: request.url ?? "" }),
);

export const handler = onBoth((scope, _request, response) =>
  response.end(scope.id()),
);
