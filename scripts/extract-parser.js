// Most runs need only TypeScript's parser and module resolution, and loading all of the compiler takes longer than
// scanning a small project. This cuts those parts, and the `lib` files, out of the TypeScript that ts-morph bundles.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { build } from "esbuild";

const fromTsMorph = createRequire(import.meta.resolve("ts-morph"));

/** The language service registers its parts as it loads, which would keep all of them. */
const isKept = (section) =>
  /^\/\/ src\/(compiler\/(?!_namespaces\/ts\.moduleSpecifiers)|services\/(utilities|preProcess)\.ts)/.test(
    section,
  );

/** The types promise names a `text`, which only the language service's nodes have. */
const namesWithText = `
  const Name = objectAllocator.getIdentifierConstructor();
  Object.defineProperty(Name.prototype, "text", { get() { return idText(this); } });
  setObjectAllocator({ getPrivateIdentifierConstructor: () => Name });`;

/** Every `ts.name` in the sources. Those that need the whole compiler call it `tsc`. */
function namesUsedIn(folder) {
  const texts = readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(".ts"))
    .map((name) => readFileSync(join(folder, name), "utf8"));
  return new Set(texts.join().match(/(?<=(?<![\w.])ts\s*\.)\w+/g));
}

export async function extractParser(sources, folder) {
  const [preamble, exportList, ...sections] = readFileSync(
    fromTsMorph.resolve("@ts-morph/common/dist/typescript.js"),
    "utf8",
  ).split(/^(?=\/\/ src\/)/m);
  const [licence, helpers] = preamble.split(/^var ts = .*/m);
  const exported = Array.from(namesUsedIn(sources), (name) => {
    const local = new RegExp(`^  ${name}: \\(\\) => (\\w+)`, "m").exec(
      exportList,
    );
    if (!local) throw new Error(`TypeScript does not export ${name}`);
    return `${name}: ${local[1]}`;
  });
  await build({
    stdin: {
      contents: `${helpers}${sections.filter(isKept).join("")}${namesWithText}export const ts = { ${exported.join()} };`,
    },
    outfile: join(folder, "parser.cjs"),
    bundle: true,
    format: "cjs",
    platform: "node",
    target: "node20",
    minifyWhitespace: true,
    lineLimit: 200,
    external: ["source-map-support"],
    banner: {
      js: `${licence}// Parts of TypeScript, without the code that di-gen does not use.`,
    },
    logLevel: "error",
  });

  mkdirSync(join(folder, "lib"));
  for (const { fileName, text } of fromTsMorph(
    "@ts-morph/common",
  ).getLibFiles())
    writeFileSync(join(folder, "lib", fileName), text);
}
