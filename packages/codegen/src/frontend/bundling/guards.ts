// The code that a bundler drops for a browser, because a condition is constant there.
import type { Bundler } from "../../project/frameworks.js";
import { ts, type TS } from "../../scan/typescript/typescript.js";

/** The children of a node that the bundler surely drops. */
export function deadPartsOf(node: TS.Node, bundler: Bundler): TS.Node[] {
  if (ts.isIfStatement(node) || ts.isConditionalExpression(node)) {
    const [condition, whenTrue, whenFalse] = ts.isIfStatement(node)
      ? [node.expression, node.thenStatement, node.elseStatement]
      : [node.condition, node.whenTrue, node.whenFalse];
    const truth = truthOf(condition, bundler);
    const dead = truth ? whenFalse : whenTrue;
    return truth !== undefined && dead ? [dead] : [];
  }
  if (!bundler.isVite) return [];
  if (ts.isBinaryExpression(node)) {
    const decisive = decisiveTruthOf(node);
    return decisive !== undefined && truthOf(node.left, bundler) === decisive
      ? [node.right]
      : [];
  }
  if (!ts.isBlock(node)) return [];
  const exit = node.statements.findIndex((each) => exits(each, bundler));
  // A function is hoisted.
  return exit < 0
    ? []
    : node.statements
        .slice(exit + 1)
        .filter((each) => !ts.isFunctionDeclaration(each));
}

function exits(statement: TS.Statement, bundler: Bundler): boolean {
  if (ts.isBlock(statement))
    return statement.statements.some((each) => exits(each, bundler));
  if (ts.isIfStatement(statement))
    return (
      truthOf(statement.expression, bundler) === true &&
      exits(statement.thenStatement, bundler)
    );
  return ts.isReturnStatement(statement) || ts.isThrowStatement(statement);
}

/** For `&&` and `||`: the truth of one operand that settles the whole. */
function decisiveTruthOf({
  operatorToken: { kind },
}: TS.BinaryExpression): boolean | undefined {
  if (kind === ts.SyntaxKind.AmpersandAmpersandToken) return false;
  return kind === ts.SyntaxKind.BarBarToken ? true : undefined;
}

/** For each operator of comparison, its result for equal operands. */
const comparisons = new Map([
  [ts.SyntaxKind.EqualsEqualsToken, true],
  [ts.SyntaxKind.EqualsEqualsEqualsToken, true],
  [ts.SyntaxKind.ExclamationEqualsToken, false],
  [ts.SyntaxKind.ExclamationEqualsEqualsToken, false],
]);

/** `undefined` if only running the code would tell. */
function truthOf(node: TS.Expression, bundler: Bundler): boolean | undefined {
  if (ts.isParenthesizedExpression(node))
    return truthOf(node.expression, bundler);
  if (
    ts.isPrefixUnaryExpression(node) &&
    node.operator === ts.SyntaxKind.ExclamationToken
  ) {
    const truth = truthOf(node.operand, bundler);
    return truth === undefined ? undefined : !truth;
  }
  if (!ts.isBinaryExpression(node)) {
    const value = bundler.constants.get(textOf(node));
    return value === undefined ? undefined : Boolean(value);
  }
  const operands = [node.left, node.right];
  const decisive = decisiveTruthOf(node);
  if (decisive !== undefined) {
    const truths = operands.map((each) => truthOf(each, bundler));
    if (truths.includes(decisive)) return decisive;
    return truths.includes(undefined) ? undefined : !decisive;
  }
  const ifEqual = comparisons.get(node.operatorToken.kind);
  const [left, right] = operands.map((each) => valueOf(each, bundler));
  return ifEqual !== undefined &&
    left !== undefined &&
    typeof left === typeof right
    ? (left === right) === ifEqual
    : undefined;
}

function valueOf(
  node: TS.Expression,
  { constants }: Bundler,
): boolean | string | undefined {
  if (ts.isStringLiteral(node)) return node.text;
  if (node.kind === ts.SyntaxKind.TrueKeyword) return true;
  if (node.kind === ts.SyntaxKind.FalseKeyword) return false;
  return constants.get(textOf(node));
}

/** As a bundler's constants are spelled. Any other expression gives a text that none has. */
function textOf(node: TS.Expression): string {
  if (ts.isIdentifier(node)) return node.text;
  if (ts.isMetaProperty(node)) return `import.${node.name.text}`;
  if (ts.isTypeOfExpression(node)) return `typeof ${textOf(node.expression)}`;
  return ts.isPropertyAccessExpression(node)
    ? `${textOf(node.expression)}.${node.name.text}`
    : "?";
}
