// The patterns of `files` and of ignore files. No pattern can make the match slow.

const maxAlternatives = 64;

/** Knows `*`, `**`, `?`, `[a-z]` and `{a,b}`, and ignores case, as npm does. */
export function matchesGlob(glob: string, path: string): boolean {
  const names = path.toLowerCase().split("/");
  return alternativesOf(glob.toLowerCase()).some((each) =>
    matches(each.split("/"), names, "**", (segment, name) =>
      matches(
        segment.match(/\[[^[\]]+\]|\\?[^]/g) ?? [],
        [...name],
        "*",
        fitsCharacter,
      ),
    ),
  );
}

function alternativesOf(glob: string): string[] {
  const all = [glob];
  for (let index = 0; index < Math.min(all.length, maxAlternatives); index++) {
    const each = all[index] ?? "";
    const [group, choices] = /\{([^{}]*)\}/.exec(each) ?? [];
    if (group && choices?.includes(","))
      for (const choice of choices.split(",", maxAlternatives))
        all.push(each.replace(group, () => choice));
  }
  return all;
}

/** Whether each token fits one item in turn, where `wildcard` takes any number of them. */
function matches(
  tokens: string[],
  items: string[],
  wildcard: string,
  fits: (token: string, item: string) => boolean,
): boolean {
  // For each count of items, whether the tokens so far can take that many.
  let taken = [true, ...items.map(() => false)];
  for (const token of tokens) {
    const before = taken;
    const fewest = before.indexOf(true);
    if (fewest < 0) return false;
    taken = before.map((_, count) =>
      token === wildcard
        ? count >= fewest
        : before[count - 1] === true && fits(token, items[count - 1] ?? ""),
    );
  }
  return taken[items.length] === true;
}

function fitsCharacter(token: string, character: string): boolean {
  if (token.length <= 2) return token === "?" || token.at(-1) === character;
  const isNegated = /^\[[!^]/.test(token);
  const ranges = token.slice(isNegated ? 2 : 1, -1).matchAll(/(.)(?:-(.))?/g);
  const isListed = [...ranges].some(
    ([, from = "", to = from]) => from <= character && character <= to,
  );
  return isListed !== isNegated;
}
