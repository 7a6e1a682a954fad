export function isIdentifier(text: string): boolean {
  return /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(text);
}

/** `APIService` gives `apiService`, `URLs` gives `urls`. */
export function camelCase(name: string): string {
  return name.replace(
    /^\p{Lu}+s(?!\p{Ll})|^\p{Lu}+(?!\p{Ll})|^\p{Lu}/u,
    (capitals) => capitals.toLowerCase(),
  );
}

/** Joins the words of any text, a folder name say: `user-admin` gives `UserAdmin`. */
export function pascalCase(text: string): string {
  return (text.match(/[^\P{ID_Continue}_]+/gu) ?? [])
    .map((word) => word.replace(/^./u, (first) => first.toUpperCase()))
    .join("");
}

/** Puts an underscore before words that begin with a digit. */
export function asIdentifier(words: string): string {
  return isIdentifier(words) ? words : `_${words}`;
}

/** The first of `name`, `name2`, `name3`… that is free. */
export function numbered(
  name: string,
  isTaken: (name: string) => boolean,
): string {
  let candidate = name;
  for (let number = 2; isTaken(candidate); number++) candidate = name + number;
  return candidate;
}

/** Gives each thing a name of its own, numbering those that wish for the same. */
export class UniqueNames<Thing> {
  private readonly names = new Map<Thing, string>();
  private readonly taken: Set<string>;

  constructor(reserved: Iterable<string>) {
    this.taken = new Set(reserved);
  }

  of(thing: Thing, wish: string): string {
    const name =
      this.names.get(thing) ?? numbered(wish, (each) => this.taken.has(each));
    this.names.set(thing, name);
    this.taken.add(name);
    return name;
  }
}

export const reservedWords: ReadonlySet<string> = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export exports extends false
    finally for function if implements import in instanceof interface let module new null package private protected public require
    return static super switch this throw true try typeof undefined var void while with yield`.split(
    /\s+/,
  ),
);

export function asVariable(name: string): string {
  return isIdentifier(name) && !reservedWords.has(name)
    ? name
    : asIdentifier(`${camelCase(pascalCase(name))}Value`);
}
