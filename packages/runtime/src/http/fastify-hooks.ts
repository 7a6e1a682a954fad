// Fastify runs its `onResponse` hooks in turn, so all but the first may begin after the response has closed.
// It has no event for their end, and its list of a route's hooks is private. Where that is not found, nothing is changed.
import { isObject, isThenable } from "../state/values.js";

/** The name of each wrapped function, since `bind`, which Fastify calls on a hook, keeps no other mark. */
export const wrappedName = "scoped handler";

type Done = (error?: unknown) => void;
type Hook<Reply> = (request: unknown, reply: Reply, done: Done) => unknown;

/** Takes a hold on the request's scope, if it has one, and returns what releases that. */
type Hold<Reply> = (reply: Reply) => (() => void) | undefined;

/**
 * Returns a function to call with each request. It makes the hooks of the request's route hold the scope until the last
 * wrapped one has begun, and says whether it has done so only now.
 */
export function bridgingHooks<Reply>(
  hold: Hold<Reply>,
): (request: unknown) => boolean {
  const seen = new WeakSet<object>();
  let key: symbol | undefined;
  return (request) => {
    if (!isObject(request)) return false;
    // Each copy of Fastify has a symbol of its own.
    if (!key || !(key in request)) key = contextKeyOf(request);
    const hooks =
      key &&
      (request as Record<symbol, { onResponse?: Hook<Reply>[] | null }>)[key]
        ?.onResponse;
    if (!Array.isArray(hooks) || hooks.length < 2 || seen.has(hooks))
      return false;
    seen.add(hooks);
    const last = hooks
      .map(({ name }) => name.endsWith(wrappedName))
      .lastIndexOf(true);
    hooks.forEach((hook, index) => {
      if (index < last) hooks[index] = holding(hook, hold);
    });
    return last > 0;
  };
}

function contextKeyOf(request: object): symbol | undefined {
  return Object.getOwnPropertySymbols(request).find(
    ({ description }) => description === "fastify.context",
  );
}

/** The hold ends only after Fastify has begun the next hook, or has given up. */
function holding<Reply>(hook: Hook<Reply>, hold: Hold<Reply>): Hook<Reply> {
  const held: Hook<Reply> = (request, reply, done) => {
    let release = hold(reply);
    const end = (): void => {
      if (release) void Promise.resolve().then(release);
      release = undefined;
    };
    try {
      const result = hook(request, reply, (error) => (end(), done(error)));
      if (!isThenable(result)) return result;
      const promise = Promise.resolve(result);
      promise.then(end, end);
      return promise;
    } catch (error) {
      end();
      throw error;
    }
  };
  return Object.defineProperty(held, "name", { value: hook.name });
}
