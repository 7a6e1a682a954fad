import * as messages from "../diagnostics/messages/project.js";
import { spanIn, type Problem, type Span } from "../diagnostics/problem.js";
import { nearest } from "../support/suggest.js";
import { parseJson } from "../scan/settings/json.js";
import { isRecord } from "../support/json.js";
import type { Disk } from "../disk/disk.js";

export const configurationFileName = "di-gen.config.json";

export type ImportExtension = ".js" | ".ts" | "";

/** The contents of `di-gen.config.json`. Paths and patterns are relative to its folder. */
export interface Configuration extends TargetConfiguration {
  project?: string;

  include?: string[];
  exclude?: string[];
  importExtension?: ImportExtension;
  implicit?: "singleton" | "injectable";
  packages?: string[];
  targets?: Target[];
}

/** One generated module. What a target leaves out, it takes from the top level. */
export interface TargetConfiguration {
  out?: string;
  roots?: string[];
  env?: string;
  global?: "module" | "process";
}

export interface Target extends TargetConfiguration {
  out: string;
  /** These two say where its roots are, and not what is scanned. */
  include?: string[];
  exclude?: string[];
  platform?: "browser";
}

interface Setting<T> {
  expected: string;
  /** Returns `undefined` for a value that is not as expected. */
  read(value: unknown): T | undefined;
}

const path: Setting<string> = {
  expected: "a path",
  read: (value) =>
    typeof value === "string" && value !== "" && !value.includes("\0")
      ? value
      : undefined,
};

function listOf<T>(item: Setting<T>, expected: string): Setting<T[]> {
  return {
    expected,
    read(value) {
      if (!Array.isArray(value)) return undefined;
      const items = value.map((each) => item.read(each));
      return items.every((each) => each !== undefined) ? items : undefined;
    },
  };
}

function oneOf<T extends string>(...choices: T[]): Setting<T> {
  return {
    expected: `one of ${choices.map((choice) => `"${choice}"`).join(", ")}`,
    read: (value) => choices.find((choice) => choice === value),
  };
}

// TypeScript would read braces and `!` as parts of a file name, and quietly match nothing.
const patterns = listOf(
  {
    ...path,
    read: (value) =>
      /^!|^[^{]*\{[^,]*,.*\}/.test(String(value))
        ? undefined
        : path.read(value),
  },
  "a list of patterns as in a tsconfig, which know *, ? and **/ but not braces or !",
);

const name = { ...path, expected: "a name" };
const names = listOf(name, "a list of service names");

type Settings<Values> = {
  [Key in keyof Required<Values>]: Setting<Values[Key]>;
};

const shared: Settings<Omit<TargetConfiguration, "out">> = {
  roots: names,
  env: name,
  global: oneOf("module", "process"),
};

const targetSettings: Settings<Partial<Target>> = {
  out: path,
  ...shared,
  include: patterns,
  exclude: patterns,
  platform: oneOf("browser"),
};

const target: Setting<Target> = {
  expected: "a target",
  read(value) {
    const read: Partial<Target> = {};
    const isWhole =
      isRecord(value) &&
      Object.entries(value).every(
        ([key, each]) =>
          isKeyOf(targetSettings, key) &&
          assign(targetSettings, read, key, each),
      );
    return isWhole && read.out !== undefined
      ? { ...read, out: read.out }
      : undefined;
  },
};

const settings: Settings<Configuration> = {
  project: path,
  out: path,
  include: patterns,
  exclude: patterns,
  importExtension: oneOf(".js", ".ts", ""),
  implicit: oneOf("singleton", "injectable"),
  packages: listOf(name, "a list of package names"),
  ...shared,
  targets: listOf(target, 'a list of objects, each with an "out" path'),
};

export const configurationKeys: string[] = Object.keys(settings);

export interface LoadedConfiguration {
  values: Configuration;
  /** Where each key is written. */
  spans: Map<string, Span>;
  problems: Problem[];
}

export function readConfiguration(
  file: string | undefined,
  disk: Disk,
): LoadedConfiguration {
  const loaded: LoadedConfiguration = {
    values: {},
    spans: new Map(),
    problems: [],
  };
  if (file === undefined) return loaded;

  const json = parseJson(file, disk.readText(file));
  if ("error" in json) {
    loaded.problems.push(
      messages.malformedConfiguration(json.error, spanIn(file, json.range)),
    );
    return loaded;
  }
  for (const { key, value, range } of json.entries) {
    const span = spanIn(file, range);
    loaded.spans.set(key, span);
    if (key === "$schema") continue;
    if (isKeyOf(settings, key) && assign(settings, loaded.values, key, value))
      continue;
    const inTargets =
      key === "targets" && Array.isArray(value)
        ? value.filter(isRecord).flatMap((each) => Object.entries(each))
        : [];
    const stray = inTargets.find(
      ([inner, each]) =>
        !isKeyOf(targetSettings, inner) ||
        !assign(targetSettings, {}, inner, each),
    );
    loaded.problems.push(
      stray
        ? faultOf(targetSettings, ...stray, span)
        : faultOf(settings, key, value, span),
    );
  }
  return loaded;
}

function faultOf<Values>(
  table: Settings<Values>,
  key: string,
  value: unknown,
  span: Span,
): Problem {
  if (!isKeyOf(table, key)) {
    const known = Object.keys(table);
    return messages.unknownSetting(key, nearest(key, known)[0], known, span);
  }
  const setting = table[key];
  const items: unknown[] =
    Array.isArray(value) && setting.read([]) ? value : [];
  const item = items.find((each) => setting.read([each]) === undefined);
  return messages.wrongSetting(
    key,
    setting.expected,
    span,
    typeof item === "string" ? item : undefined,
  );
}

function isKeyOf<Values>(
  table: Settings<Values>,
  key: string,
): key is string & keyof Values {
  return Object.hasOwn(table, key);
}

function assign<Values, Key extends keyof Values>(
  table: Settings<Values>,
  values: Values,
  key: Key,
  value: unknown,
): boolean {
  const read = table[key].read(value);
  if (read !== undefined) values[key] = read;
  return read !== undefined;
}
