import { gzipSync } from "node:zlib";
import * as runtime from "@di-gen/runtime";
import { buildSync } from "esbuild";
import { report } from "../support.js";
import { contenders } from "./contenders.js";
import { prepare } from "./measure.js";

/** Minified and gzipped bytes, beyond those of the same small application wired by hand. */
export function measureSize() {
  const folder = prepare(10);
  const bytesOf = (contents) => {
    const options = {
      stdin: { contents, resolveDir: folder },
      bundle: true,
      minify: true,
      format: "esm",
      write: false,
      logLevel: "error",
    };
    return gzipSync(buildSync(options).outputFiles[0].contents, { level: 9 })
      .length;
  };
  const sizes = Object.fromEntries(
    Object.keys(contenders).map((name) => [
      name,
      bytesOf(`export { singleton, tree, scope } from "./dist/${name}.js";`),
    ]),
  );
  const { hand, "di-gen": own, ...peers } = sizes;
  report("bytes added to a small application", "", own - hand, 900);
  console.log(
    `    ${Object.entries(peers)
      .map(([name, size]) => `${name} ${size - hand}`)
      .join(", ")}`,
  );
  report(
    "bytes of the whole runtime",
    String(bytesOf('export * from "@di-gen/runtime";')),
  );
  const others = Object.keys(runtime).filter(
    (name) => !/^apply(Override|Trace)$/.test(name),
  );
  report(
    "  without override and trace",
    String(bytesOf(`export { ${others} } from "@di-gen/runtime";`)),
  );
  const groups = {
    "override and trace": "applyOverride, applyTrace",
    "async and clean-up after a failure": "share, gather, attempt",
    "start, draining and dispose":
      "startUp, shutDown, draining, lastly, borrow",
    "Lazy, Isolated, guards, circles and relatives":
      "lazy, isolated, guard, closeCircle, Tree",
    lookups: "getByClass, findByClass, initializeOnce, notInjectable",
  };
  const alone = Object.entries(groups).map(
    ([name, exports]) =>
      `${name} ${bytesOf(`export { ${exports} } from "@di-gen/runtime";`)}`,
  );
  console.log(`    each alone: ${alone.join("; ")}`);
}
