// Prettier's default layout for the commonest lines, so that most runs never load prettier.
// A test compares these rules with prettier itself.

const width = 80;

const name = String.raw`[\w$]+`;
const path = String.raw`[\w$.]+`;
const simpleArgument = String.raw`${path}(?:\(\))?`;
const call = String.raw`((?:new )?${path})\(((?:${simpleArgument}(?:, )?)*)\)`;

const importLine = /^(import (?:type )?)\{ ([^"']*) \}( from .*)$/;
const returnLine = new RegExp(String.raw`^( *)return ${call};$`);
const assignmentLine = new RegExp(
  String.raw`^( *)(return \(${path} \?\?=|const ${name} =) ${call}(\)?;)$`,
);
const methodLine = new RegExp(
  String.raw`^( *)((?:protected )?(?:async )?${name})\(((?:${name}\??: ${path}(?:, )?)*)\)(: ${path} \{)$`,
);
const guardClauseLine = new RegExp(
  String.raw`^( *)(if \(${path}\)) (return ${path}\(\);)$`,
);
// A very short key keeps its value beside it.
const entryLine = new RegExp(String.raw`^( *)([\w$]{5,}:) (${name},)$`);
const listEntryLine = new RegExp(
  String.raw`^( *)(${name}: )\[((?:"[\w$. ]*"(?:, )?)+)\],$`,
);
const unbreakableLine = new RegExp(
  String.raw`^ *(?:${name}\?: ${path};|\| typeof ${path};?|//.*|/\*\*.*)$`,
);

/** The line as prettier would lay it out, or `undefined` where only prettier knows. */
export function wrap(line: string): string[] | undefined {
  if (importLine.test(line) && !line.includes(",")) return [line];
  // Prettier breaks some calls that take functions even if they fit, and counts wide characters twice.
  if (/=>|[^ -~]/.test(line)) return undefined;
  if (line.length <= width || unbreakableLine.test(line)) return [line];

  let match = importLine.exec(line);
  if (match) return list("", `${match[1]}{`, match[2], `}${match[3]}`, true);
  match = returnLine.exec(line);
  if (match) return list(match[1], `return ${match[2]}(`, match[3], ");");
  match = guardClauseLine.exec(line);
  if (match)
    return fitting([`${match[1]}${match[2]}`, `${match[1]}  ${match[3]}`]);
  match = entryLine.exec(line);
  if (match) return [`${match[1]}${match[2]}`, `${match[1]}  ${match[3]}`];
  match = listEntryLine.exec(line);
  if (match) return list(match[1], `${match[2]}[`, match[3], "],");
  match = methodLine.exec(line);
  if (match) return list(match[1], `${match[2]}(`, match[3], `)${match[4]}`);
  match = assignmentLine.exec(line);
  return match ? assignment(match) : undefined;
}

/** Breaks the arguments if the call can start on the first line, and else moves the call to the next. */
function assignment([
  ,
  indent = "",
  left = "",
  callee = "",
  args = "",
  end = "",
]: string[]): string[] | undefined {
  const first = `${indent}${left}`;
  if (
    first.length > width ||
    (!callee.startsWith("new ") && !args.includes("("))
  )
    return undefined;
  if (args !== "" && `${first} ${callee}(`.length <= width)
    return list(indent, `${left} ${callee}(`, args, `)${end}`);
  const moved = `${indent}  ${callee}(${args})${end}`;
  const rest =
    moved.length <= width
      ? [moved]
      : list(`${indent}  `, `${callee}(`, args, `)${end}`);
  return rest && [first, ...rest];
}

/** One item a line. */
function list(
  indent = "",
  open: string,
  items = "",
  close: string,
  mayOverflow = false,
): string[] | undefined {
  const lines = [
    indent + open,
    ...items.split(", ").map((item) => `${indent}  ${item},`),
    indent + close,
  ];
  return items === "" ? undefined : mayOverflow ? lines : fitting(lines);
}

function fitting(lines: string[]): string[] | undefined {
  return lines.every((line) => line.length <= width) ? lines : undefined;
}
