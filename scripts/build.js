// Builds the three packages, then the root package that holds them all.
// npm runs this for a git install, so it cannot rely on pnpm's workspace links.
import { spawnSync } from "node:child_process";
import {
  cpSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

function writeDeclarations(project) {
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  const { status } = spawnSync(
    process.execPath,
    [tsc, "-p", project, "--emitDeclarationOnly"],
    {
      stdio: "inherit",
    },
  );
  if (status !== 0) process.exit(status ?? 1);
}

function licencesOf(...packages) {
  const texts = packages.map(
    (name) =>
      `${name}\n\n${readFileSync(`node_modules/${name}/LICENSE`, "utf8")}`,
  );
  return `/*\n${texts.join("\n\n")}*/`;
}

rmSync("dist", { recursive: true, force: true });
for (const name of ["runtime", "codegen", "cli"]) {
  rmSync(`packages/${name}/dist`, { recursive: true, force: true });
  cpSync("LICENSE", `packages/${name}/LICENSE`);
  writeDeclarations(`packages/${name}`);
}
cpSync("packages/runtime/dist/esm", "packages/runtime/dist/cjs", {
  recursive: true,
});
writeFileSync(
  "packages/runtime/dist/cjs/package.json",
  `{ "type": "commonjs", "sideEffects": false }\n`,
);

// One file loads several times faster than twenty, and bundlers still drop what is not used.
for (const format of ["esm", "cjs"]) {
  await build({
    absWorkingDir: join(process.cwd(), "packages/runtime/src"),
    entryPoints: ["index.ts", "node.ts", "http.ts", "react.ts"],
    external: ["react"],
    outdir: `../dist/${format}`,
    bundle: true,
    format,
    platform: "node",
    target: "es2020",
    logLevel: "warning",
  });
}

// Outside an npm package, Deno finds a script's types only by a comment, and takes every specifier for a file's real name.
const forDeno = "packages/runtime/dist/deno";
cpSync("packages/runtime/dist/esm", forDeno, { recursive: true });
for (const name of readdirSync(forDeno, { recursive: true })) {
  if (!/\.[jt]s$/.test(name)) continue;
  const file = join(forDeno, name);
  const text = readFileSync(file, "utf8");
  const typed = name.endsWith(".js")
    ? `// @ts-self-types="./${name.replace(/js$/, "d.ts")}"\n${text}`
    : text.replace(/("\.[^"]*)\.js"/g, '$1.d.ts"');
  writeFileSync(
    file,
    `// deno-fmt-ignore-file\n// deno-lint-ignore-file\n${typed}`,
  );
}

// The client must be of the very build that the platforms' packages hold, whichever TypeScript the user has.
const nativeClient = "packages/codegen/dist/native-client.cjs";
const clientEntry = createRequire(import.meta.url).resolve(
  "di-gen-native-client",
);
const { version: nativeVersion } = await import("di-gen-native-client");
await build({
  entryPoints: [clientEntry],
  outfile: nativeClient,
  bundle: true,
  minify: true,
  lineLimit: 200,
  format: "cjs",
  platform: "node",
  target: "node20",
  // It would only serve to find the executable, which di-gen names itself.
  define: { "import.meta.url": "undefined" },
  banner: {
    js: `// Part of TypeScript ${nativeVersion}. Copyright Microsoft Corporation; see native-client.LICENSE.txt.`,
  },
  logLevel: "warning",
});
const nativeFolder = dirname(
  createRequire(clientEntry).resolve("typescript/package.json"),
);
writeFileSync(
  "packages/codegen/dist/native-client.LICENSE.txt",
  ["LICENSE", "NOTICE.txt"]
    .map((name) => readFileSync(join(nativeFolder, name), "utf8"))
    .join("\n"),
);

// The graph page carries its libraries, with their licences, so that it works offline.
const assets = "packages/cli/dist/assets";
await build({
  absWorkingDir: process.cwd(),
  entryPoints: ["packages/cli/graph-page/graph-page.js"],
  outdir: assets,
  bundle: true,
  minify: true,
  banner: { js: licencesOf("cytoscape", "@dagrejs/dagre") },
  logLevel: "warning",
});
for (const name of ["graph-page.html", "graph-page.css"])
  cpSync(`packages/cli/graph-page/${name}`, `${assets}/${name}`);
cpSync("docs/errors.md", `${assets}/errors.md`);

// The plug-ins put hot reload into a module as text, so it need not be resolved from there.
await build({
  absWorkingDir: join(process.cwd(), "packages/runtime/src"),
  entryPoints: ["hot/index.ts"],
  outfile: join(process.cwd(), assets, "hot.js"),
  bundle: true,
  globalName: "diGenHot",
  target: "es2021",
  logLevel: "warning",
});
await build({
  entryPoints: ["packages/cli/src/plugins/next/loader.ts"],
  outfile: `${assets}/next-loader.cjs`,
  bundle: true,
  platform: "node",
  logLevel: "warning",
});

// Node loads a few files several times faster than many, and the command runs on every save.
function bundle(manifest, options) {
  const { dependencies } = JSON.parse(readFileSync(manifest, "utf8"));
  return build({
    absWorkingDir: process.cwd(),
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    tsconfig: "tsconfig.json",
    external: Object.keys(dependencies),
    logLevel: "warning",
    ...options,
  });
}

const plugins = ["vite", "rollup", "esbuild", "webpack", "next"];
const entryPoints = [
  "packages/cli/src/main.ts",
  ...plugins.map((name) => `packages/cli/src/plugins/${name}.ts`),
];
await bundle("packages/codegen/package.json", {
  entryPoints: ["packages/codegen/src/index.ts"],
  outdir: "packages/codegen/dist",
});
await bundle("packages/cli/package.json", {
  entryPoints,
  outdir: "packages/cli/dist",
});
await bundle("package.json", {
  entryPoints,
  entryNames: "[name]",
  outdir: "dist",
});
cpSync("packages/runtime/dist", "dist/runtime", { recursive: true });
for (const name of ["native-client.cjs", "native-client.LICENSE.txt"])
  cpSync(`packages/codegen/dist/${name}`, `dist/${name}`);
for (const name of [...plugins, "options"])
  cpSync(`packages/cli/dist/plugins/${name}.d.ts`, `dist/${name}.d.ts`);
cpSync(assets, "dist/assets", { recursive: true });
cpSync("packages/cli/schema.json", "dist/schema.json");
