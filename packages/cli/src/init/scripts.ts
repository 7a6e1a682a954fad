// Decides which scripts run di-gen. None of them runs in production, where di-gen or the tsconfig may be absent.

export interface ScriptRequest {
  /** The line that generates once. */
  command: string;
  canWatch: boolean;
  /** The framework's scripts that need the output, besides the usual ones. */
  builds: string[];
  runsPreScripts: boolean;
}

export interface ScriptPlan {
  /** New and changed scripts. */
  changes: Map<string, string>;
  /** The scripts that generate once and on every save, if the project now has them. */
  once?: string;
  watch?: string;
  /** What the user has to do by hand. */
  notes: string[];
}

const usualBuilds = ["build", "dev", "start:dev", "test"];

export function planScripts(
  scripts: Map<string, string>,
  { command, canWatch, builds, runsPreScripts }: ScriptRequest,
): ScriptPlan {
  const changes = new Map<string, string>();
  const notes: string[] = [];
  const generates = (name: string): boolean => runsDiGen(name, scripts, []);
  const isFree = (name: string): boolean =>
    !builds.includes(name) && (!scripts.has(name) || generates(name));
  const own = (names: string[], line: string): string | undefined => {
    const name =
      [...scripts.keys()].find(
        (each) => !each.startsWith("pre") && scripts.get(each) === line,
      ) ?? names.find(isFree);
    if (name !== undefined && !scripts.has(name)) changes.set(name, line);
    return name;
  };
  const once = own(["generate", "di-gen"], command);
  // A script that runs `generate:*` would never end.
  const isMatchedByGlob = (name: string): boolean =>
    [...scripts.values()].some((line) => line.includes(`${name}:*`));
  const watch = canWatch
    ? own(
        [once && !isMatchedByGlob(once) ? `${once}:watch` : "di-gen:watch"],
        `${command} --watch`,
      )
    : undefined;

  // Within the script, because Yarn 4, `node --run` and `ignore-scripts` skip `pre` scripts.
  for (const name of [...usualBuilds, ...builds]) {
    const line = scripts.get(name);
    if (!line?.trim() || generates(name)) continue;
    if (runsPreScripts && generates(`pre${name}`)) continue;
    if (line.trim() === "wireit")
      notes.push(
        `the script ${name} belongs to Wireit, so it is left as it is; begin its command there with "${command} &&"`,
      );
    else if (/[;\n]|\|\||(?<![&>])&(?![&>])/.test(line))
      notes.push(
        `the script ${name} would go on after a wiring error, so it is left as it is; put "${command} &&" before the step that compiles`,
      );
    else changes.set(name, withStep(line, command));
  }
  if (generates("prestart"))
    notes.push(
      "the script prestart runs di-gen, which fails in production if di-gen or the tsconfig is absent there; if so, remove it",
    );
  return { changes, once, watch, notes };
}

/** A script whose di-gen writes another output, or other wiring, than the plain command would. */
export function customScriptOf(
  scripts: Map<string, string>,
): string | undefined {
  return [...scripts].find(([, line]) =>
    line
      .split(/[&;|]/)
      .some(
        (step) =>
          /\bdi-gen (?!graph|why|unused)/.test(step) &&
          /\s(-o|--out|--env)[\s=]/.test(step),
      ),
  )?.[0];
}

/** Also through the scripts that this one runs. */
function runsDiGen(
  name: string,
  scripts: Map<string, string>,
  callers: string[],
): boolean {
  const line = scripts.get(name) ?? "";
  const called = [
    ...line.matchAll(
      /(?:\b(?:npm|pnpm|yarn|bun)(?: run)?|\bnode --run) (?:-s |--silent )?([\w:.-]+)/g,
    ),
  ].flatMap(([, each]) =>
    each === undefined || callers.includes(each) ? [] : each,
  );
  return (
    /(^|[\s&;|("'])di-gen($|[\s&;|)"'])/.test(line) ||
    called.some((each) => runsDiGen(each, scripts, [...callers, name]))
  );
}

/** Leading steps that clean up, install or generate code stay in front, since services may import what they write. */
function withStep(line: string, command: string): string {
  const steps = line.split(" && ");
  const prepares = (step: string): boolean =>
    !/["'(]|^nux[ti] generate/.test(step) &&
    /^(rm|rimraf) |[ :](generate|codegen|typegen|sync|prepare|install|ci)([ :]|$)/.test(
      step,
    );
  const place = steps.findIndex(
    (step, index) => index === steps.length - 1 || !prepares(step),
  );
  const before = steps.slice(0, place);
  return [
    ...before,
    ...command.split(" && ").filter((step) => !before.includes(step)),
    ...steps.slice(place),
  ].join(" && ");
}
