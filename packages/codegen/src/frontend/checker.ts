import { ts, type TS } from "./typescript.js";
import { hashOf } from "../cache/records.js";
import type { Range } from "../diagnostics/problem.js";
import type { Disk } from "../project/disk.js";
import type { Project } from "../project/project.js";
import type {
  InferredSyntax,
  ParameterFacts,
  TypeSyntax,
} from "../scan/facts.js";
import { once } from "../support/collections.js";
import { placeOf, TypeDescriber } from "./checker-types.js";
import type { InferredConstructor } from "./frontend.js";
import type { GlobalFiles } from "./global-files.js";
import { digestOf } from "./digests.js";
import { emptyModule, programMaker, type ProgramMaker } from "./program.js";
import type { Tsconfig } from "./tsconfig.js";

/** Each program costs about as much as a few hundred files. After so many, it holds all likely files; then all they import; then the project. */
const programsUntil = { likely: 3, imported: 8, whole: 11 };

/** What a checker's answers depend on, besides how modules resolve. */
export interface CheckerInputs {
  /** A hash of which files are sources, and of those that every program starts from. */
  roots: string;
  /** A hash of the likely files, if it came to them. */
  likely?: string;
  /** The hash of each file that it parsed. */
  files: Record<string, string | null>;
}

/**
 * Answers what syntax cannot settle. In its program a source stands empty until it is needed: when the checker looks
 * into an empty one, the answer is dropped, the file is read, and the question is asked again.
 */
export class Checker {
  private readonly asked = new Set<string>();
  private readonly opened: Set<string>;
  private readonly createProgram: () => ProgramMaker;
  /** It grows as questions are asked. */
  readonly inputs = once((): CheckerInputs => ({
    roots: this.rootsHash(),
    files: {},
  }));
  private program?: TS.Program;
  private programs = 0;

  constructor(
    private readonly project: Project,
    tsconfig: Tsconfig,
    private readonly disk: Disk,
    private readonly globals: GlobalFiles,
  ) {
    this.opened = new Set(globals.ofProject());
    // The output must not depend on its previous content, so the checker sees it empty.
    this.createProgram = once(() =>
      programMaker(project, tsconfig, disk, globals, () => emptyModule),
    );
  }

  /** Whether it would answer as a checker with these inputs did. */
  hasInputs({ roots, likely, files }: CheckerInputs): boolean {
    return (
      Object.entries(files).every(
        ([file, hash]) => this.hashOfFile(file) === hash,
      ) &&
      roots === this.rootsHash() &&
      (likely === undefined || likely === hashOf(this.likelyFiles().join("\n")))
    );
  }

  private readonly rootsHash = once((): string => {
    const { project, globals } = this;
    return hashOf(
      JSON.stringify([
        [...project.sources.keys()],
        globals.ofProject(),
        globals.forAugmentations(),
      ]),
    );
  });

  private hashOfFile(file: string): string | null {
    const { outputs } = this.project;
    return outputs.some((output) => output.file === file)
      ? null
      : (this.disk.recordOf(file)?.hash ?? null);
  }

  infer(file: string, { of, range }: InferredSyntax): TypeSyntax | undefined {
    return this.ask(file, range, (checker, node) => {
      const type = node && typeInQuestion(of, node, checker);
      return type && new TypeDescriber(checker, range).describe(type);
    });
  }

  constructorsOf(file: string, range: Range): InferredConstructor[] {
    return this.ask(file, range, (checker, node) => {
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
    });
  }

  private ask<Answer>(
    file: string,
    range: Range,
    question: (checker: TS.TypeChecker, node: TS.Node | undefined) => Answer,
  ): Answer {
    this.asked.add(file);
    for (;;) {
      const program =
        (this.program?.getSourceFile(file) && this.program) ??
        this.nextProgram();
      const source = program.getSourceFile(file);
      const answer = question(
        program.getTypeChecker(),
        source && nodeAt(source, range),
      );
      if (this.program) return answer;
    }
  }

  /** It is dropped as soon as one of its empty files is fetched, which is how the checker follows an import. */
  private nextProgram(): TS.Program {
    const { sources } = this.project;
    const count = ++this.programs;
    const more =
      count > programsUntil.whole
        ? [...sources.keys()]
        : count > programsUntil.likely
          ? this.likelyFiles()
          : [];
    const inputs = this.inputs();
    if (count > programsUntil.likely)
      inputs.likely ??= hashOf(this.likelyFiles().join("\n"));
    const roots = [...more, ...this.asked];
    for (const file of roots) this.opened.add(file);
    const emptied = new Set<string>();
    const program = this.createProgram()(roots, (file) => {
      const isLeftEmpty =
        count <= programsUntil.imported &&
        sources.has(file) &&
        !this.opened.has(file);
      if (isLeftEmpty) emptied.add(file);
      else inputs.files[file] = this.hashOfFile(file);
      return isLeftEmpty;
    });
    const getSourceFile = program.getSourceFile.bind(program);
    program.getSourceFile = (file) => {
      if (emptied.has(file)) {
        this.opened.add(file);
        this.program = undefined;
      }
      return getSourceFile(file);
    };
    return (this.program = program);
  }

  /** The sources with a type that is computed or left to inference. */
  private readonly likelyFiles = once((): string[] => {
    const isLikely = (file: string): boolean => {
      const { body, localClasses } = digestOf("facts", file, this.disk);
      return /"of":"(result|base)"|"isComputed":true|"isValue":true/.test(
        JSON.stringify([body.declarations, localClasses]),
      );
    };
    return [...this.project.sources]
      .filter(([file, { mayDeclare }]) => mayDeclare && isLikely(file))
      .map(([file]) => file);
  });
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
