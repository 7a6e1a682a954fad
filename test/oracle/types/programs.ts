// Random programs, as files. Every choice comes from a list of numbers, so a program shrinks toward plain spellings.
import fc from "fast-check";
import { layOut } from "./files.js";
import { scenes as plainScenes } from "./scenes.js";
import { standingScenes } from "./standing-scenes.js";
import { cousinOf } from "./subjects.js";

const scenes = { ...plainScenes, ...standingScenes };

const choices = fc.array(fc.nat(839), { maxLength: 24, size: "max" });

function pickerOf(numbers) {
  let next = 0;
  return (list) => list[(numbers[next++ % numbers.length] ?? 0) % list.length];
}

/** The `fallback` scene has many outcomes, so it comes twice as often. */
const scene = fc.oneof(
  { withCrossShrink: true },
  ...[...Object.keys(scenes), "fallback"].map((name) =>
    fc.record({
      name: fc.constant(name),
      subject: scenes[name].subjects,
      setting: choices,
      requests: fc.array(choices, { minLength: 1, maxLength: 5, size: "max" }),
    }),
  ),
);

function filesOf({ script, routes, isPlain }) {
  const declarations = [];
  const used = [];
  let count = 0;

  function writerOf(numbers) {
    const pick = pickerOf(numbers);
    /** Adds a declaration under a new name, and returns a reference to it. */
    function declare(textOf, file = "model", prefix = "D") {
      const name = `${prefix}${count++}`;
      declarations.push({ file, text: textOf(name) });
      return `$${name}`;
    }
    const app = (heritage, body) =>
      declare(
        (name) =>
          `class ${name} ${heritage && `${heritage} `}implements ${pick(["Singleton", "Injectable"])} { ${body} }`,
        "services",
        "App",
      );
    return { pick, declare, app, isPlain, use: (name) => used.push(name) };
  }

  for (const { name, subject, setting, requests } of script) {
    const setter = writerOf(setting);
    const pair = { subject, cousin: cousinOf(subject, setter.pick) };
    scenes[name].set?.(pair, setter);
    for (const writer of requests.map(writerOf)) {
      const asked = writer.pick([subject, subject, subject, pair.cousin]);
      scenes[name].ask(asked, writer, pair);
    }
  }
  return layOut(declarations, used, pickerOf(routes));
}

/** As in a test case: each file after a line with its path. */
export const textOf = (files) =>
  Object.entries(files)
    .map(([name, text]) => `-- ${name} --\n${text}`)
    .join("");

export const programs = fc
  .record({
    script: fc.array(scene, { minLength: 1, maxLength: 3, size: "max" }),
    routes: choices,
    // Few computed types, so that what di-gen settles by syntax alone is tested too.
    isPlain: fc.constantFrom(true, false, false),
  })
  .map((plan) => {
    const files = filesOf(plan);
    return { files, [fc.toStringMethod]: () => `\n${textOf(files)}` };
  });
