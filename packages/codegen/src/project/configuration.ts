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

const target: Setting<Target> = {
  expected: "a target",
  read(value) {
    if (!isRecord(value)) return undefined;
    const read = {
      out: path.read(value.out),
      roots: names.read(value.roots),
      env: name.read(value.env),
      include: patterns.read(value.include),
      exclude: patterns.read(value.exclude),
      platform: oneOf("browser").read(value.platform),
    };
    const isWhole =
      Object.keys(value).length ===
      Object.values(read).filter((each) => each !== undefined).length;
    return isWhole && read.out !== undefined
      ? { ...read, out: read.out }
      : undefined;
  },
};

type Settings = {
  [Key in keyof Required<Configuration>]: Setting<Configuration[Key]>;
};

const settings: Settings = {
  project: path,
  out: path,
  include: patterns,
  exclude: patterns,
  importExtension: oneOf(".js", ".ts", ""),
  implicit: oneOf("singleton", "injectable"),
  packages: listOf(name, "a list of package names"),
  roots: names,
  env: name,
  targets: listOf(
    target,
    'a list of objects, each with an "out" path and perhaps a list of "roots", lists of "include" and "exclude" patterns without braces or !, an "env" name and "platform": "browser"',
  ),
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
    if (isKey(key)) {
      if (!assign(loaded.values, key, value)) {
        const inTargets =
          key === "targets" && Array.isArray(value)
            ? value.filter(isRecord).flatMap((each) => Object.keys(each))
            : [];
        const stray = inTargets.find((each) => !targetKeys.includes(each));
        loaded.problems.push(
          stray === undefined
            ? messages.wrongSetting(key, settings[key].expected, span)
            : unknownKey(stray, targetKeys, span),
        );
      }
    } else if (key !== "$schema") {
      loaded.problems.push(unknownKey(key, configurationKeys, span));
    }
  }
  return loaded;
}

const targetKeys = ["out", "roots", "env", "include", "exclude", "platform"];

function unknownKey(key: string, known: string[], span: Span): Problem {
  return messages.unknownSetting(key, nearest(key, known)[0], known, span);
}

function isKey(key: string): key is keyof Configuration {
  return configurationKeys.includes(key);
}

function assign<Key extends keyof Configuration>(
  values: Configuration,
  key: Key,
  value: unknown,
): boolean {
  values[key] = settings[key].read(value);
  return values[key] !== undefined;
}
