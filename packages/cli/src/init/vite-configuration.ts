import { existsSync } from "node:fs";
import path from "node:path";

/** The one that Vite would take. */
export function viteConfigurationIn(folder: string): string | undefined {
  return ["js", "mjs", "ts", "cjs", "mts", "cts"]
    .map((extension) => path.join(folder, `vite.config.${extension}`))
    .find((file) => existsSync(file));
}

/** Adds the plug-in to a configuration that is laid out as Vite's templates are. `undefined` for any other, where an edit would be a guess. */
export function withPlugin(
  text: string,
  specifier: string,
  call: string,
): string | undefined {
  const firstImport = /^import [^\n]* from (["'])[^"'\n]+["'](;?\r?\n)/m.exec(
    text,
  );
  const opening = /^export default (?:defineConfig\()?\{\r?\n([ \t]+)/m.exec(
    text,
  );
  if (
    !firstImport ||
    !opening ||
    /\b(diGen|root)\b|`|^\s*\/\*(?!.*\*\/)/m.test(text)
  )
    return undefined;
  const lists = [
    ...text.matchAll(new RegExp(`^${opening[1]}plugins: \\[(\\s*)`, "gm")),
  ];
  const [list] = lists;
  const isWithin =
    list &&
    /^[^\n]*\n(?:[ \t\r][^\n]*\n|\n)*$/.test(
      text.slice(opening.index, list.index),
    );
  if (!isWithin || lists.length > 1) return undefined;

  const [, quote = '"', ending = ";\n"] = firstImport;
  const place = list.index + list[0].length;
  const separator = text[place] === "]" ? "" : `,${list[1] || " "}`;
  return (
    text.slice(0, firstImport.index) +
    `import diGen from ${quote}${specifier}${quote}${ending}` +
    text.slice(firstImport.index, place) +
    call +
    separator +
    text.slice(place)
  );
}
