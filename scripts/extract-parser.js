// Most runs need only TypeScript's parser and module resolution, and loading all of the compiler takes longer than
// scanning a small project. This cuts those parts, and the `lib` files, out of the TypeScript that ts-morph bundles.
import {
  cpSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  writeFileSync,
} from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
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

async function bundle(contents, options) {
  const { outputFiles } = await build({
    stdin: { contents },
    bundle: true,
    format: "cjs",
    platform: "node",
    target: "node20",
    external: ["source-map-support"],
    write: false,
    logLevel: "error",
    ...options,
  });
  return outputFiles[0].text;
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
  const code = `${helpers}${sections.filter(isKept).join("")}${namesWithText}export const ts = { ${exported.join()} };`;

  // Half of what remains would be the checker's messages, since they are all in one object.
  const reachable = await bundle(code);
  const used = new Set(reachable.match(/(?<=\bDiagnostics\.)\w+/g));
  const lean = code.replace(/^ {2}(\w+): diag\(.*\),?\n/gm, (line, name) =>
    used.has(name) ? line : "",
  );
  mkdirSync(join(folder, "lib"), { recursive: true });
  writeFileSync(
    join(folder, "parser.cjs"),
    `${licence}// Parts of TypeScript, without the code that di-gen does not use.\n${await bundle(lean, { minify: true, lineLimit: 200 })}`,
  );
  cpSync(
    fileURLToPath(import.meta.resolve("typescript/LICENSE.txt")),
    join(folder, "LICENSE.txt"),
  );
  for (const { fileName, text } of fromTsMorph(
    "@ts-morph/common",
  ).getLibFiles())
    writeFileSync(join(folder, "lib", fileName), text);
}
