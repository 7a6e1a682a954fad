import { compareText } from "../../../support/collections.js";
import { hashOf } from "../../../support/hash.js";
import { relativePath } from "../../../support/paths.js";
import type { Place } from "./places.js";
import { shape as makeShape, type Shape } from "./shape.js";

const mostParts = 5000;
const deepest = 100;

interface Print {
  hash: string;
  /** The depth of the outermost shape around it that it refers to. */
  reach: number;
}

/**
 * A hash that is the same for two shapes just if they are one type. `undefined` for one that is too large, mentions a
 * free type parameter or has a part that could not be found. Files are named from `root`, so that it is the same in any checkout.
 */
export function identityOf(top: Shape, root: string): string | undefined {
  const closed = new Map<Shape, Print>();
  const around: Shape[] = [];
  let count = 0;

  const printOf = (shape: Shape): Print | undefined => {
    const known = closed.get(shape);
    if (known) return known;
    const depth = around.length;
    // Cycles and type parameters are told by how far up they lead, so that names do not matter.
    for (let reach = depth - 1; reach >= 0; reach--) {
      const outer = around[reach];
      const index = outer && "binds" in outer ? outer.binds.indexOf(shape) : -1;
      if (outer === shape || index >= 0)
        return { hash: `^${depth - reach}.${index}`, reach };
    }
    const label = labelOf(shape, root);
    if (!label || ++count > mostParts || depth > deepest) return undefined;

    const isFixed = shape.kind === "structure" && shape.isFixed;
    const hashes: string[] = [];
    let reach = depth;
    around.push(shape);
    for (const part of isFixed ? [] : shape.parts()) {
      const print = printOf(part);
      if (!print) return undefined;
      reach = Math.min(reach, print.reach);
      hashes.push(print.hash);
    }
    around.pop();
    const hash = hashOf(JSON.stringify([label, inOrder(shape, hashes)]));
    if (reach < depth) return { hash, reach };
    const print = { hash, reach: Infinity };
    closed.set(shape, print);
    return print;
  };
  return printOf(top)?.hash;
}

/** What `identityOf` gives for the type of the object literal at this place, outside anything generic. */
export function identityOfLiteral(
  origin: Place,
  root: string,
): string | undefined {
  return identityOf(
    makeShape({ kind: "structure", origin, isFixed: true }),
    root,
  );
}

/** The order of overloads matters, and so does that of an intersection that has them. */
function inOrder(shape: Shape, hashes: string[]): string[] {
  const isOrdered = (part: Shape): boolean =>
    shape.kind === "structure"
      ? part.kind === "signature"
      : shape.kind === "intersection"
        ? part.kind === "structure" &&
          !part.isFixed &&
          part.parts()[0]?.kind === "signature"
        : shape.kind !== "union";
  const ordered = hashes.length > 0 ? shape.parts().map(isOrdered) : [];
  return [
    ...hashes.filter((_, index) => ordered[index]),
    ...hashes.filter((_, index) => !ordered[index]).sort(compareText),
  ];
}

function labelOf(shape: Shape, root: string): unknown[] | undefined {
  const at = (place: Place | undefined): unknown =>
    place && [relativePath(root, place.file), place.start];
  const marks = (each: { isOptional: boolean; isRest: boolean }): string =>
    each.isRest ? "..." : each.isOptional ? "?" : "";
  const { kind } = shape;
  switch (shape.kind) {
    case "error":
    case "parameter":
      return undefined;
    case "keyword":
    case "string":
      return [kind, shape.text];
    case "named":
      return [kind, at(shape.place), shape.member, shape.isValue];
    case "union":
    case "intersection":
      return [kind];
    case "array":
      return [kind, shape.isReadonly];
    case "tuple":
      return [kind, shape.isReadonly, shape.elements.map(marks)];
    case "structure":
      return [kind, at(shape.origin)];
    case "member":
      return [kind, shape.member, at(shape.origin)];
    case "signature": {
      const { prefix, parameters, binds, extras } = shape;
      return [kind, prefix, parameters.map(marks), binds.length, extras];
    }
    case "operation":
      return [kind, shape.texts];
  }
}
