import { isThenable } from "../state/values.js";
import { releaseIfStranded, type FastifyReply } from "./fastify-reply.js";
import { endInFailure, type NodeResponse } from "./node-response.js";
import {
  release,
  report,
  type Closable,
  type ScopesOptions,
  type Visit,
} from "./visit.js";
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
  const fail = (
    error: unknown,
    reply: Reply,
    next: unknown,
    scope?: Closable,
  ): void => {
    // Fastify looks at what a handler returns. Express 4 and Node do not.
    if ("raw" in reply) throw error;
    if (typeof next === "function")
      return void Reflect.apply(next, undefined, [
        error || new Error("di-gen: a handler failed without an error."),
      ]);
    report(error, scope, options.onError ?? console.error);
    endInFailure(reply);
  };
  const follow = (
    result: PromiseLike<unknown>,
    visit: Visit<Closable>,
    end: (visit: Visit<Closable>) => void,
    reply: Reply,
    next: unknown,
  ): Promise<unknown> =>
    Promise.resolve(result).then(
      (value) => (end(visit), value),
      (error: unknown) => {
        try {
          fail(error, reply, next, visit.scope);
        } finally {
          end(visit);
        }
      },
    );

  return (handler) =>
    (request, reply, ...rest) => {
      let visit: Visit<Closable> | undefined;
      let end: (visit: Visit<Closable>) => void = release;
      let isPending = false;
      try {
        const isFastify = "raw" in reply;
        visit = visits.enterNode(
          isFastify ? reply.raw : reply,
          open,
          request,
          reply,
        );
        if (isFastify)
          end = releaseIfStranded(reply, release.bind(undefined, visit, false));
        const result = handler(visit.scope, request, reply, ...rest);
        // It stays synchronous, because Fastify would take a promise of nothing for an empty answer.
        if (!isThenable(result)) return result;
        const followed = follow(result, visit, end, reply, rest[0]);
        isPending = true;
        return followed;
      } catch (error) {
        return fail(error, reply, rest[0], visit?.scope);
      } finally {
        if (visit && !isPending) end(visit);
      }
    };
}
