// Deno fetches modules, and has globals, whose declarations di-gen cannot read. A type from there is known by its name alone.
import type { Span } from "../../diagnostics/problem.js";
import type { Spelling, Type } from "../../model/types/type.js";
import { makeType } from "../../model/types/types.js";

/** Those that none of TypeScript's libraries declares. */
const denoGlobals = new Set(["Deno", "NodeJS", "Buffer"]);

interface Written {
  name: string;
  args: Type[];
  span: Span;
}

/** `home` is the module's URL. Two ways to one type are two keys, which is an error to the user and never a wrong wire. */
export function opaqueType(
  home: string,
  spelling: Spelling,
  { name, args, span }: Written,
): Type {
  const { path } = spelling;
  const exported = path.at(-1) ?? "default";
  return makeType(
    {
      kind: "declared",
      declaration: {
        // The defaults of its type parameters are unknown, so each number of arguments is a type of its own.
        id: `opaque ${home}#${path.join(".")} ${args.length}`,
        name: exported === "default" ? name : exported,
        kind: "interface",
        span,
        isOwn: false,
        isAbstract: false,
        isAmbient: false,
        typeParameters: args.map((_, index) => `T${index}`),
        opaqueHome: home,
      },
      spelling,
      writtenArgs: args.length,
    },
    args,
  );
}

/** For a name that leads to no declaration. `undefined` unless it is one of Deno's. */
export function opaqueGlobal(
  names: string[],
  written: Written,
): Type | undefined {
  const path = names[0] === "globalThis" ? names.slice(1) : names;
  const [first = ""] = path;
  return denoGlobals.has(first)
    ? opaqueType(first, { from: "global", path }, written)
    : undefined;
}
