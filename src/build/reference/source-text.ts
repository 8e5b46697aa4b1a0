import { relative } from 'node:path';
import ts from 'typescript';
import type { Doc } from './api.ts';

export function docOf(node: ts.Node): Doc {
  const comment = ts.getJSDocCommentsAndTags(node).findLast(ts.isJSDoc);
  const file = node.getSourceFile();
  const { line } = file.getLineAndCharacterOfPosition(node.getStart());
  const tags = [...(comment?.tags ?? [])].map((tag) => ({
    name: tag.tagName.text,
    parameter: ts.isJSDocParameterTag(tag) ? tag.name.getText() : undefined,
    text: ts.getTextOfJSDocComment(tag.comment) ?? '',
  }));
  return {
    text: ts.getTextOfJSDocComment(comment?.comment)?.trim() ?? '',
    tags,
    source: `${relative('.', file.fileName)}:${line + 1}`,
  };
}

/** `NoInfer<T>` steers the compiler, and to a caller it is `T`. */
export function withoutNoInfer(code: string): string {
  const open: string[] = [];
  return code.replace(/=>|\bNoInfer<|[<>]/g, (token) => {
    if (token === '=>') return token;
    if (token !== '>') open.push(token);
    return (token === '>' ? open.pop() : token) === 'NoInfer<' ? '' : token;
  });
}
