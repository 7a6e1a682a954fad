import { isObject } from "../state/values.js";
import { watchBody } from "./body.js";
import type { NodeResponse } from "./node-response.js";
import {
  release,
  type Closable,
  type ScopesOptions,
  type Visit,
} from "./visit.js";
import { Visits } from "./visits.js";

/** Turns a function that takes the request's scope first into a handler or a middleware. */
export interface FetchScopes<Scope, BaseInput> {
  <Input extends BaseInput, Rest extends unknown[], Result>(
    handler: (
      scope: Scope,
      input: Input,
      ...rest: Rest
    ) => Result | Promise<Result>,
  ): (input: Input, ...rest: Rest) => Promise<Result>;
}

/** What di-gen looks for in a handler's first argument, which is Hono's context or a `Request`. */
interface Context {
  readonly req?: { readonly raw?: Request };
  readonly env?: { readonly outgoing?: NodeResponse };
  readonly finalized?: boolean;
  res?: Response;
}

/**
 * A scope for each request of a server whose handlers return a `Response`, such as Hono or Next. The first wrapped handler
 * that a request reaches opens it. It is disposed when the response's body and all those handlers have ended.
 */
export function fetchScopes<Scope extends Closable, Input extends object>(
  open: (input: Input) => Scope,
  options?: ScopesOptions,
): FetchScopes<Scope, Input>;
export function fetchScopes(
  open: (input: Context) => Closable,
  options: ScopesOptions = {},
): (
  handler: (...args: unknown[]) => unknown,
) => (input: Context, ...rest: unknown[]) => Promise<unknown> {
  const visits = new Visits(options);
  return (handler) =>
    async (input, ...rest) => {
      // On Node, Hono gives the real response. That is exact, and much cheaper than to watch a body.
      const outgoing = input.env?.outgoing;
      const isOnNode = typeof outgoing?.writableEnded === "boolean";
      const visit = isOnNode
        ? visits.enterNode(outgoing, open, input, undefined)
        : visits.enter(input, () => open(input));
      try {
        const result = await handler(visit.scope, input, ...rest);
        if (isOnNode) return result;
        if (isResponse(result)) return held(result, input, visit);
        // Hono's middleware returns nothing, and leaves the response in the context.
        if (input.finalized && input.res)
          input.res = held(input.res, input, visit);
        return result;
      } finally {
        release(visit);
      }
    };
}

function held(
  response: Response,
  input: Context,
  visit: Visit<Closable>,
): Response {
  const request = isRequest(input) ? input : input.req?.raw;
  visit.holds++;
  return watchBody(response, request, () => release(visit));
}

// Servers replace the global classes, so `instanceof` would miss some.

function isResponse(value: unknown): value is Response {
  return isObject(value) && "bodyUsed" in value && "status" in value;
}

function isRequest(value: object): value is Request {
  return "bodyUsed" in value && "method" in value;
}
