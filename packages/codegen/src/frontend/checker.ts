import { ts, type TS } from "./typescript.js";
import type { Range } from "../diagnostics/problem.js";
import type { Disk } from "../project/disk.js";
import type { Project } from "../project/project.js";
import type {
  InferredSyntax,
  ParameterFacts,
  TypeSyntax,
} from "../scan/facts.js";
import { Memo } from "../support/collections.js";
import { placeOf, TypeDescriber } from "./checker-types.js";
import type { InferredConstructor } from "./frontend.js";
import type { GlobalFiles } from "./global-files.js";
import { libraryFolder } from "../project/paths.js";
import { digestOf, readSource } from "./digests.js";
import type { Tsconfig } from "./tsconfig.js";

/** After this many programs for single files, one for all likely files is cheaper; and after as many again, one for the whole project. */
const smallPrograms = 3;

/** Answers what syntax cannot settle. Its program holds only the files asked about and what they import. */
export class Checker {
  private readonly asked: string[] = [];
  private readonly parsed = new Memo<string, TS.SourceFile | undefined>();
  private program?: TS.Program;

  constructor(
    private readonly project: Project,
    private readonly tsconfig: Tsconfig,
    private readonly disk: Disk,
    private readonly globals: GlobalFiles,
  ) {}

  infer(file: string, { of, range }: InferredSyntax): TypeSyntax | undefined {
    const { checker, node } = this.open(file, range);
    const type = node && typeInQuestion(of, node, checker);
    return type && new TypeDescriber(checker, range).describe(type);
  }

  constructorsOf(file: string, range: Range): InferredConstructor[] {
    const { checker, node } = this.open(file, range);
    const owner = ts.findAncestor(node, ts.isClassLike);
    const symbol = owner && checker.getTypeAtLocation(owner).getSymbol();
    const signatures = symbol
      ? checker.getTypeOfSymbol(symbol).getConstructSignatures()
      : [];
    return signatures.map(({ declaration, parameters }) => ({
      parameters: parameters.map((parameter) =>
        describeParameter(parameter, checker, range),
      ),
      owner:
        declaration && ts.isConstructorDeclaration(declaration)
          ? placeOf(declaration.parent)
          : undefined,
    }));
  }

  private open(
    file: string,
    range: Range,
  ): { checker: TS.TypeChecker; node?: TS.Node } {
    if (!this.program?.getSourceFile(file)) {
      this.asked.push(file);
      this.program = this.createProgram(
        this.asked.length > smallPrograms
          ? [...this.likelyFiles(), ...this.asked]
          : this.asked,
      );
    }
    const source = this.program.getSourceFile(file);
    return {
      checker: this.program.getTypeChecker(),
      node: source && nodeAt(source, range),
    };
  }

  /** The sources with a type that is computed or left to inference. Their imports come along, but the rest of the project need not. */
  private likelyFiles(): string[] {
    const isLikely = (file: string): boolean => {
      const { body, localClasses } = digestOf("facts", file, this.disk);
      return /"of":"(result|base)"|"isComputed":true|"isValue":true/.test(
        JSON.stringify([body.declarations, localClasses]),
      );
    };
    const files = [...this.project.sources]
      .filter(([, { mayDeclare }]) => mayDeclare)
      .map(([file]) => file);
    return this.asked.length > 2 * smallPrograms
      ? [...this.project.sources.keys()]
      : files.filter(isLikely);
  }

  private createProgram(files: string[]): TS.Program {
    const { root, modules } = this.project;
    // The output must not depend on its previous content, so the checker sees it empty.
    const textOf = (file: string): string | undefined =>
      modules.isOutput(file) ? "export {};" : readSource(file, this.disk);
    const host: TS.CompilerHost = {
      ...modules.host,
      resolveModuleNameLiterals: (literals, from, _, options, source) =>
        literals.map((literal) => ({
          resolvedModule: modules.find(
            literal.text,
            from,
            ts.getModeForUsageLocation(source, literal, options),
          ),
        })),
      getSourceFile: (file, options) =>
        this.parsed.get(file, () => {
          const text = textOf(file);
          return text === undefined
            ? undefined
            : ts.createSourceFile(file, text, options, true);
        }),
      getCurrentDirectory: () => root,
      getDefaultLibFileName: (options) =>
        `${libraryFolder}/${ts.getDefaultLibFileName(options)}`,
      getDefaultLibLocation: () => libraryFolder,
      getCanonicalFileName: (file) => file,
      useCaseSensitiveFileNames: () => true,
      getNewLine: () => "\n",
      writeFile: () => {},
      jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeInfo,
    };
    const options = {
      ...this.tsconfig.options,
      noEmit: true,
      types: this.globals.typePackagesOf(this.tsconfig),
    };
    return ts.createProgram({
      rootNames: [...this.globals.ofProject(), ...files],
      options,
      host,
    });
  }
}

/** The outermost node within `range`, or else the innermost around it. */
function nodeAt(source: TS.SourceFile, { start, end }: Range): TS.Node {
  let node: TS.Node = source;
  while (node === source || node.getStart() !== start || node.end !== end) {
    const child = ts.forEachChild(node, (each) =>
      each.pos <= start && end <= each.end ? each : undefined,
    );
    if (!child) break;
    node = child;
  }
  return node;
}

function typeInQuestion(
  of: InferredSyntax["of"],
  node: TS.Node,
  checker: TS.TypeChecker,
): TS.Type | undefined {
  if (of === "type") {
    return ts.isTypeNode(node)
      ? checker.getTypeFromTypeNode(node)
      : checker.getTypeAtLocation(node);
  }
  if (of === "result") {
    const { parent } = node;
    const signature = ts.isMethodDeclaration(parent)
      ? checker.getSignatureFromDeclaration(parent)
      : checker.getTypeAtLocation(node).getCallSignatures()[0];
    return signature?.getReturnType();
  }
  const owner = ts.findAncestor(node.parent, ts.isClassLike);
  const symbol = owner && checker.getTypeAtLocation(owner).getSymbol();
  const instance = symbol && checker.getDeclaredTypeOfSymbol(symbol);
  return instance?.isClassOrInterface()
    ? checker.getBaseTypes(instance)[0]
    : undefined;
}

function describeParameter(
  symbol: TS.Symbol,
  checker: TS.TypeChecker,
  range: Range,
): ParameterFacts {
  const node =
    symbol.valueDeclaration && ts.isParameter(symbol.valueDeclaration)
      ? symbol.valueDeclaration
      : undefined;
  const type = new TypeDescriber(checker, range).describe(
    checker.getTypeOfSymbol(symbol),
  );
  return {
    name: symbol.name,
    range,
    type: type ?? { kind: "keyword", text: "any" },
    isOptional: node !== undefined && checker.isOptionalParameter(node),
    isRest: node?.dotDotDotToken !== undefined,
    decorators: [],
  };
}
