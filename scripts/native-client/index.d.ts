export { API } from "typescript/sync";
export { isTypeNode, SyntaxKind } from "typescript/ast";
export type * as Api from "typescript/sync";
export type * as Ast from "typescript/ast";
export { version } from "typescript";
