// The one door to ts-morph. Only `frontend/` and `scan/` go through it.
import { createRequire } from "node:module";
import type * as TsMorph from "ts-morph";

export type { ts as TS } from "ts-morph";

const require = createRequire(import.meta.url);

/** Nearly doubles the time to start, so it is loaded only for TypeScript's `lib` files. */
export function loadTsMorph(): typeof TsMorph {
  return require("ts-morph") as typeof TsMorph;
}

function loadCompilerAlone(): typeof TsMorph.ts {
  try {
    return createRequire(require.resolve("ts-morph"))(
      "@ts-morph/common/dist/typescript.js",
    ) as typeof TsMorph.ts;
  } catch {
    return loadTsMorph().ts;
  }
}

/** The same object as ts-morph's `ts`. */
export const ts = loadCompilerAlone();
