import { join } from "node:path";
import { buildSync } from "esbuild";
import { createFolder, diGen, inRounds, report, run } from "../support.js";
import { classesOf, contenders, graphOf } from "./contenders.js";

const classStyle = { servicesOf: classesOf, contenders };

/** Generates, then compiles each module on its own, as `tsc` would. */
export function prepare(size, style = classStyle) {
  const graph = graphOf(size);
  const modules = Object.entries(style.contenders).map(([name, write]) => [
    `src/${name}.ts`,
    write(graph),
  ]);
  const tsconfig = {
    compilerOptions: { target: "es2022", module: "nodenext" },
    files: ["src/classes.ts"],
  };
  const folder = createFolder({
    "tsconfig.json": JSON.stringify(tsconfig),
    "src/classes.ts": style.servicesOf(graph),
    ...Object.fromEntries(modules),
  });
  run(folder, diGen);
  buildSync({
    absWorkingDir: folder,
    entryPoints: ["src/*.ts"],
    outdir: "dist",
    target: "es2022",
    tsconfigRaw: {},
  });
  return folder;
}

export function compare(what, { folder, contenders }, work, limit, rounds = 7) {
  const time = (name) => () =>
    Number(
      run(
        folder,
        join(import.meta.dirname, "harness.js"),
        `dist/${name}.js`,
        work,
      ).stdout,
    );
  const times = inRounds(
    rounds,
    Object.fromEntries(
      Object.keys(contenders).map((name) => [name, time(name)]),
    ),
  );
  const unit = work === "load" ? "ms" : "ns";
  const { hand, "di-gen": own, ...peers } = times;
  report(
    `${what}, to hand wiring`,
    `${own.toFixed(1)} ${unit} / ${hand.toFixed(1)} ${unit}`,
    own / hand,
    limit,
  );
  if (Object.keys(peers).length === 0) return;
  console.log(
    `    ${Object.entries(peers)
      .map(([name, value]) => `${name} ${value.toFixed(0)} ${unit}`)
      .join(", ")}`,
  );
}

export function measureRuntime() {
  const [small, large] = [10, 1000].map((size) => ({
    folder: prepare(size),
    contenders,
  }));
  compare("singleton, small graph", small, "singleton", 1.3);
  compare("singleton, 1,000 services", large, "singleton", 1.3);
  compare("tree of ten, small graph", small, "tree", 1.3);
  compare("tree of ten, 1,000 services", large, "tree", 1.3);
  compare("scope with five services", large, "scope", 1.5);
  compare("load and first resolve, 1,000", large, "load", 1.3, 9);
}
