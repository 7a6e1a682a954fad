import { isIdentifier } from "../support/identifiers.js";

/** A string literal in the quotes that prettier would choose. Whatever the text holds, it stays text. */
export function stringLiteral(text: string): string {
  if (!/[^\w $./@-]/.test(text)) return `"${text}"`;
  const json = JSON.stringify(text).replace(
    /[\u2028\u2029]/g,
    (separator) => `\\u${separator.charCodeAt(0).toString(16)}`,
  );
  if (text.split('"').length <= text.split("'").length) return json;
  const body = json
    .slice(1, -1)
    .replace(/\\.|'/g, (part) =>
      part === '\\"' ? '"' : part === "'" ? "\\'" : part,
    );
  return `'${body}'`;
}

/** `.name`, or `["a name"]`. */
export function memberAccess(name: string): string {
  return isIdentifier(name) ? `.${name}` : `[${stringLiteral(name)}]`;
}

export function propertyKey(name: string): string {
  return isIdentifier(name) ? name : stringLiteral(name);
}
