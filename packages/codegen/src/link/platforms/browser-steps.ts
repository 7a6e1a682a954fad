// Where one import leads in a browser's bundle.
import { isBuiltin } from "node:module";
import type { Project } from "../../frontend/project.js";
import type { BrowserModule } from "../../frontend/resolution/browser.js";
import type { ServerCode } from "../../model/catalog.js";
import { serverModules } from "../../project/frameworks.js";
import { Memo } from "../../support/collections.js";
import { isDeclarationFile, isTypeScriptFile } from "../../support/paths.js";
import type { Modules } from "../names/modules.js";

/** An import that leads on to a source of the user's, or to server code. */
export type Step = { isDisputed?: boolean } & (
  | { file: string; kind?: undefined }
  | { file?: string; kind: ServerCode["kind"] }
);

export class BrowserSteps {
  private readonly known = new Memo<string, Step[]>();

  constructor(
    private readonly modules: Modules,
    private readonly project: Project,
    private readonly isServerFile: (file: string) => boolean,
  ) {}

  of(specifier: string, from: string): Step[] {
    if (serverModules.has(specifier)) return [{ kind: "marker" }];
    return this.known.get(`${specifier} ${from}`, () =>
      this.modules.frontend
        .resolveInBrowser(specifier, from)
        .flatMap((each) => this.to(each) ?? []),
    );
  }

  /** The output imports a class from its file, or by a specifier that may lead to more files, or to another. */
  toClass(file: string, specifier: string | undefined): Step[] {
    const { frontend } = this.modules;
    const found =
      specifier === undefined
        ? []
        : frontend.resolveInBrowser(specifier, this.project.modules.outsider);
    // Declarations do not tell what they load.
    const isOpaque =
      specifier === undefined ||
      found.some((each) => !("file" in each) || isDeclarationFile(each.file));
    return [
      ...found,
      ...(isOpaque ? frontend.fileInBrowser(file) : []),
    ].flatMap((each) => this.to(each) ?? []);
  }

  /** The framework gives the browser a stub in place of such a file. */
  isCalledRemotely(file: string): boolean {
    const { frontend } = this.modules;
    const { hasServerActions, hasRemoteFiles } = this.project.framework;
    return (
      (hasServerActions && frontend.holdsServerActions(file)) ||
      (hasRemoteFiles &&
        /[./]remote\.ts$/.test(file) &&
        frontend.importsOf(file).includes("$app/server"))
    );
  }

  private to(found: BrowserModule): Step | undefined {
    if (!("file" in found)) {
      const { kind, specifier } = found;
      if (
        serverModules.has(specifier) ||
        (kind === "runtime" && specifier.endsWith("/node"))
      )
        return { kind: "marker" };
      // An installed package of a built-in's name, such as `buffer`, is what a bundler takes.
      return specifier.startsWith("node:") ||
        (kind === "unknown" && isBuiltin(specifier))
        ? { kind: "built-in" }
        : undefined;
    }
    const { file, isDisputed } = found;

    if (found.kind === "output")
      return this.project.outputs.some(
        (each) => each.file === file && !each.platform,
      )
        ? { file, kind: "output", isDisputed }
        : undefined;
    if (file.includes("/node_modules/") && !this.modules.isOwnFile(file))
      return undefined;
    if (isDeclarationFile(file)) return undefined;
    if (this.isServerFile(file) && !this.isCalledRemotely(file))
      return { file, kind: "folder", isDisputed };
    // JSON and JavaScript are not followed.
    return isTypeScriptFile(file) ? { file, isDisputed } : undefined;
  }
}
