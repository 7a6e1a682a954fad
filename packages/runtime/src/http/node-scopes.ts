import { isThenable } from "../state/values.js";
import { bridgingHooks, wrappedName } from "./fastify-hooks.js";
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

/** What a handler answers through. The entry exports it, since a user's declaration file may have to name it. */
export type Reply = NodeResponse | FastifyReply;

/** It has the same members. Express's `Request<Params>` is no subtype of its `Request`, nor is one with a typed query. */
type Like<Base> = { [Key in keyof Base]: unknown };

type AsReply<Base> = Base extends Reply ? Base : Base & Reply;

/** Turns a function that takes the request's scope first into a handler or a middleware. */
export interface NodeScopes<Scope, BaseRequest, BaseResponse = unknown> {
  <
    Request extends Like<BaseRequest> = BaseRequest,
    Response extends Like<BaseResponse> & Reply = AsReply<BaseResponse>,
    Rest extends unknown[] = [],
    Result = unknown,
    This = unknown,
  >(
    handler: (
      this: This,
      scope: Scope,
      request: Request,
      response: Response,
      ...rest: Rest
    ) => Result,
  ): (
    this: This,
    request: Request,
    response: Response,
    ...rest: Rest
  ) => Result;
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
): unknown {
  const visits = new Visits(options);
  const bridgeHooks = bridgingHooks((reply: FastifyReply) => {
    const visit = visits.join(reply.raw);
    return visit && (() => release(visit));
  });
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

  return (handler: (...args: unknown[]) => unknown) => {
    function wrapped(
      this: unknown,
      request: unknown,
      reply: Reply,
      ...rest: unknown[]
    ): unknown {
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
        if (isFastify) {
          const leave = release.bind(undefined, visit, false);
          // This may itself be an `onResponse` hook, which began too early to hold the scope for the next.
          end = releaseIfStranded(
            reply,
            bridgeHooks(request) ? () => void setTimeout(leave) : leave,
          );
        }
        const result = handler.call(this, visit.scope, request, reply, ...rest);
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
    }
    return Object.defineProperty(wrapped, "name", { value: wrappedName });
  };
}
