export { API } from "typescript/sync";
export { isTypeNode, SyntaxKind } from "typescript/ast";
export { version } from "typescript";
