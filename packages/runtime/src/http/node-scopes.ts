import { isThenable } from "../state/values.js";
import { releaseIfStranded, type FastifyReply } from "./fastify-reply.js";
import { endInFailure, type NodeResponse } from "./node-response.js";
import { report, type Closable, type ScopesOptions } from "./visit.js";
import { Visits } from "./visits.js";

type Reply = NodeResponse | FastifyReply;

/** Turns a function that takes the request's scope first into a handler or a middleware. */
export interface NodeScopes<Scope, BaseRequest, BaseResponse = unknown> {
  <
    Request extends BaseRequest,
    Response extends BaseResponse & Reply,
    Rest extends unknown[],
    Result,
  >(
    handler: (
      scope: Scope,
      request: Request,
      response: Response,
      ...rest: Rest
    ) => Result,
  ): (request: Request, response: Response, ...rest: Rest) => Result;
}

/**
 * A scope for each request of Node's `http`, Express or Fastify. The first wrapped handler that a request reaches opens it.
 * It is disposed when the response and all those handlers have ended.
 */
export function nodeScopes<Scope extends Closable, Request, Response = unknown>(
  open: (request: Request, response: Response) => Scope,
  options?: ScopesOptions,
): NodeScopes<Scope, Request, Response>;
export function nodeScopes(
  open: (request: unknown, reply: Reply) => Closable,
  options: ScopesOptions = {},
): (
  handler: (...args: unknown[]) => unknown,
) => (request: unknown, reply: Reply, ...rest: unknown[]) => unknown {
  const visits = new Visits(options);
  return (handler) =>
    (request, reply, ...rest) => {
      const response = "raw" in reply ? reply.raw : reply;
      let scope: Closable | undefined;
      let release: (() => void) | undefined;
      const fail = (error: unknown): void => {
        try {
          // Fastify looks at what a handler returns. Express 4 and Node do not.
          if (response !== reply) throw error;
          const [next] = rest;
          if (typeof next === "function")
            return void Reflect.apply(next, undefined, [
              error || new Error("di-gen: a handler failed without an error."),
            ]);
          report(error, scope, options.onError ?? console.error);
          endInFailure(response);
        } finally {
          release?.();
        }
      };
      try {
        const visit = visits.enterNode(response, () => open(request, reply));
        scope = visit.scope;
        release =
          "raw" in reply
            ? releaseIfStranded(reply, visit.release)
            : visit.release;
        const result = handler(scope, request, reply, ...rest);
        if (isThenable(result))
          return Promise.resolve(result).then(
            (value) => (release?.(), value),
            fail,
          );
        // It stays synchronous, because Fastify would take a promise of nothing for an empty answer.
        release();
        return result;
      } catch (error) {
        return fail(error);
      }
    };
}
