import { join, resolve } from 'node:path';
import { markdownToMdast, mdxToMdast, type MdastNode } from 'satteri';
import ts from 'typescript';

export interface Fence {
  /** The file that shows it, and the line there of its first line of code. */
  file: string;
  line: number;
  language: 'ts' | 'tsx';
  code: string;
}

const root = resolve('.');
const languages: Record<string, Fence['language']> = { ts: 'ts', typescript: 'ts', tsx: 'tsx' };

/** The TypeScript code fences of a Markdown or MDX text. */
export function findFences(file: string, text: string): Fence[] {
  function collect(node: MdastNode): Fence[] {
    if ('children' in node) return node.children.flatMap(collect);
    if (node.type !== 'code') return [];
    const language = languages[node.lang ?? ''];
    const line = (node.position?.start.line ?? 0) + 1;
    return language ? [{ file, line, language, code: node.value }] : [];
  }
  return collect(file.endsWith('.mdx') ? mdxToMdast(text) : markdownToMdast(text));
}

function compilerOptions(): ts.CompilerOptions {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, root);
  const lessons = ts.sys
    .getDirectories(join(root, 'examples/lessons'))
    .map((id) => [`@lessons/${id}/*`, [`./examples/lessons/${id}/src/*`]]);
  return {
    ...options,
    moduleDetection: ts.ModuleDetectionKind.Force,
    verbatimModuleSyntax: false,
    pathsBasePath: root,
    paths: { ...options.paths, ...Object.fromEntries(lessons) },
  };
}

/** Parsing the standard library and React's types is most of a check, so later checks reuse them. */
const libraryFiles = new Map<string, ts.SourceFile | undefined>();

/** Type-checks each fence as a module of its own, and returns the errors. */
export function compileFences(fences: Fence[]): { file: string; line: number; message: string }[] {
  const modules = new Map(
    fences.map((fence, index) => {
      const path = join(root, `src/fence-${index}.${fence.language}`).replaceAll('\\', '/');
      return [path, fence];
    }),
  );
  const options = compilerOptions();
  const host = ts.createCompilerHost(options);
  host.getCurrentDirectory = () => root;
  host.readFile = (path) => modules.get(path)?.code ?? ts.sys.readFile(path);
  const { getSourceFile } = host;
  host.getSourceFile = (path, ...rest) => {
    if (!path.includes('/node_modules/')) return getSourceFile(path, ...rest);
    if (!libraryFiles.has(path)) libraryFiles.set(path, getSourceFile(path, ...rest));
    return libraryFiles.get(path);
  };
  const program = ts.createProgram([...modules.keys()], options, host);

  return [...modules].flatMap(([path, fence]) => {
    const source = program.getSourceFile(path)!;
    const errors = [
      ...program.getSyntacticDiagnostics(source),
      ...program.getSemanticDiagnostics(source),
    ];
    return errors.map(({ start = 0, messageText }) => {
      const line = fence.line + source.getLineAndCharacterOfPosition(start).line;
      return {
        file: fence.file,
        line,
        message: ts.flattenDiagnosticMessageText(messageText, '\n'),
      };
    });
  });
}

/** Returns `file:line: message` for each error in the fences. */
export function checkFences(fences: Fence[]): string[] {
  return compileFences(fences).map(({ file, line, message }) => `${file}:${line}: ${message}`);
}
