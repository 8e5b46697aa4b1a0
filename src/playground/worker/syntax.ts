import ts from 'typescript';
import type { FileSpan, Span } from '../protocol/worker-api.ts';

export function spanOf({ start = 0, length = 0 }: Partial<ts.TextSpan>): Span {
  return { from: start, to: start + length };
}

export function fileSpanOf(root: string, { fileName, textSpan }: ts.DocumentSpan): FileSpan {
  return { path: fileName.slice(root.length), ...spanOf(textSpan) };
}

/** The innermost node that contains the start of `span`. */
export function nodeAt(service: ts.LanguageService, span: ts.DocumentSpan): ts.Node | undefined {
  const { start } = span.textSpan;
  const visit = (node: ts.Node): ts.Node | undefined =>
    node.pos <= start && start < node.end ? (ts.forEachChild(node, visit) ?? node) : undefined;
  const file = service.getProgram()?.getSourceFile(span.fileName);
  return file && visit(file);
}
