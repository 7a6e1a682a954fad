import { existsSync } from "node:fs";
import path from "node:path";

/** The one that Next would take, or the name for a new one. */
export function nextConfigurationIn(folder: string): string {
  return (
    ["js", "mjs", "ts", "mts"]
      .map((extension) => path.join(folder, `next.config.${extension}`))
      .find((file) => existsSync(file)) ?? path.join(folder, "next.config.mjs")
  );
}

export interface Wrapping {
  specifier: string;
  /** The text of the second argument, with its comma. */
  options: string;
  isTyped: boolean;
  /** `next start` reads the configuration too, where a package for development may be absent. */
  isForDevelopment: boolean;
}

/** Wraps what a configuration exports, if that is an expression in one plain statement. `undefined` where an edit would be a guess. */
export function wrapped(
  text: string,
  { specifier, options, isTyped, isForDevelopment }: Wrapping,
): string | undefined {
  const exports = [...text.matchAll(/^(export default|module\.exports =) /gm)];
  const [found] = exports;
  if (!found || exports.length > 1) return undefined;
  const [opening, keyword] = found;
  const before = text.slice(0, found.index);
  const after = text.slice(found.index + opening.length);
  const isInText =
    before.split("`").length % 2 === 0 ||
    before.lastIndexOf("/*\n") > before.lastIndexOf("*/");
  if (
    isInText ||
    /\b(withDiGen|baseConfig)\b/.test(text) ||
    /^(async )?function\b|\bmodule\.exports\b/.test(after)
  )
    return undefined;

  const [whole, name = "baseConfig"] = /^([\w$]+);?\s*$/.exec(after) ?? [];
  const body = whole
    ? before
    : `${before}const ${name} = ${after.trimEnd()}\n\n`;
  const quote = /(?:from |require\(|import\()(['"])/.exec(text)?.[1] ?? '"';
  const end = /;\s*$/.test(text) ? ";" : "";
  const module = quote + specifier + quote;
  const call = `withDiGen(${name}${options})`;
  const lines = isForDevelopment
    ? [
        `${body}// next start must not need di-gen, which is installed for development only.`,
        `${keyword} async function configure(${isTyped ? "phase: string, context: unknown" : "phase, context"}) {`,
        `  if (phase === ${quote}phase-production-server${quote}) return ${name}${end}`,
        `  const { withDiGen } = await import(${module})${end}`,
        `  return ${call}(phase, context)${end}`,
        "}",
      ]
    : [
        keyword === "export default"
          ? `import { withDiGen } from ${module}${end}`
          : `const { withDiGen } = require(${module})${end}`,
        `${body}${keyword} ${call}${end}`,
      ];
  // Only an object can be returned as it is.
  if (
    isForDevelopment &&
    !new RegExp(`\\b${name.replaceAll("$", "\\$")}(: \\w+)? = \\{`).test(body)
  )
    return undefined;
  const [first = "", ...rest] = lines;
  // A directive or a comment such as `@ts-check` must stay first.
  const [head = ""] = /^\uFEFF?(?:(?:\/\/|["']use ).*\r?\n)*/.exec(body) ?? [];
  const edited = isForDevelopment
    ? lines.join("\n")
    : `${head}${first}\n${rest.join("\n").slice(head.length)}`;
  return `${edited}\n`.replace(/\r?\n/g, text.includes("\r\n") ? "\r\n" : "\n");
}
