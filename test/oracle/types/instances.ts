// Describes the objects that a container gives, and those that it should give, in one form.
import { transform } from "esbuild";
import * as runtime from "../../../packages/runtime/src/index.js";

/**
 * One line for each root, such as `App1#0(Repo#1())`. An object that was met before is only its name and number.
 * `read` gives a value's name and arguments.
 */
function describe(roots, read) {
  const numbers = new Map();
  const holds = (value, item) =>
    value === item ||
    (value !== undefined &&
      (Array.isArray(value) ? value : read(value).args).some((each) =>
        holds(each, item),
      ));
  // The instantiations of one generic provider have no set order, so they are sorted by which roots hold them.
  function inOrder(items) {
    const first = (item) =>
      items.findIndex((each) => read(each).name === read(item).name);
    const holders = (item) => roots.map((root) => holds(root, item)).join();
    return items.toSorted(
      (a, b) => first(a) - first(b) || holders(a).localeCompare(holders(b)),
    );
  }
  function walk(value) {
    if (value === undefined) return "undefined";
    if (Array.isArray(value)) return `[${inOrder(value).map(walk).join(", ")}]`;
    const { name, args } = read(value);
    if (numbers.has(value)) return `${name}#${numbers.get(value)}`;
    numbers.set(value, numbers.size);
    return `${name}#${numbers.size - 1}(${args.map(walk).join(", ")})`;
  }
  return roots.map(walk);
}

export function describeExpected(roots) {
  const shared = new Map();
  function create(service) {
    if (service === undefined) return undefined;
    if (typeof service === "function")
      return service().map((item) =>
        service.isKeyed
          ? { name: item.provider.name, args: [create(item)] }
          : create(item),
      );
    const instance = shared.get(service) ?? {
      name: service.name,
      args: service.args.map(create),
    };
    if (service.isShared) shared.set(service, instance);
    return instance;
  }
  return describe(roots.map(create), (instance) => instance);
}

/** Runs the files in this process, and returns the exports of the generated module. */
async function load(files) {
  const scripts = Object.fromEntries(
    await Promise.all(
      Object.entries(files).map(async ([name, text]) => [
        name.replace(/^src(.*)ts$/, ".$1js"),
        (
          await transform(text, {
            loader: "ts",
            format: "cjs",
            target: "es2022",
          })
        ).code,
      ]),
    ),
  );
  const modules = { "@di-gen/runtime": { exports: runtime } };
  function require(specifier) {
    if (!modules[specifier]) {
      modules[specifier] = { exports: {} };
      new Function("module", "require", scripts[specifier])(
        modules[specifier],
        require,
      );
    }
    return modules[specifier].exports;
  }
  return require("./dependencies.gen.js");
}

/** A map is a list of its entries, and an options object is its one member. */
function unpack(value) {
  if (value instanceof Map)
    return [...value].map(([by, item]) => ({
      by,
      args: [item],
      constructor: { name: "Made" },
    }));
  return value?.constructor === Object ? unpack(value.got) : value;
}

export async function describeActual(files, roots) {
  const container = new (await load(files)).Dependencies();
  return describe(
    roots.map(({ name }) => container[name[0].toLowerCase() + name.slice(1)]()),
    (instance) =>
      instance.constructor.name === "Made"
        ? { name: instance.by, args: instance.args.map(unpack) }
        : {
            name: instance.constructor.name,
            args: Object.values(instance).map(unpack),
          },
  );
}
