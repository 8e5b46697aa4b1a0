import type ts from 'typescript';
import type { Definition, FileSpan } from '../protocol/worker-api.ts';
import { fileSpanOf } from './syntax.ts';

function libraryOf(fileName: string): string {
  const name = /.*\/node_modules\/(?:@types\/)?((?:@[^/]+\/)?[^/]+)/.exec(fileName)?.[1];
  return name === undefined || name === 'typescript' ? 'JavaScript and the browser' : name;
}

export function findDefinition(
  service: ts.LanguageService,
  root: string,
  path: string,
  position: number,
): Definition | undefined {
  const found = service.getDefinitionAtPosition(root + path, position) ?? [];
  const own = found.filter(({ fileName }) => fileName.startsWith(root));
  // For `new Bloc()` TypeScript gives the class and its constructor, and one of them is enough.
  const named = own.filter(({ kind }) => kind !== 'constructor');
  if (own.length === 0) return found[0] && { library: libraryOf(found[0].fileName) };
  return { spans: (named.length > 0 ? named : own).map((span) => fileSpanOf(root, span)) };
}

export function findReferences(
  service: ts.LanguageService,
  root: string,
  path: string,
  position: number,
): FileSpan[] {
  const spans = (service.getReferencesAtPosition(root + path, position) ?? [])
    .filter(({ fileName }) => fileName.startsWith(root))
    .map((span) => fileSpanOf(root, span));
  return [...new Map(spans.map((span) => [`${span.path}:${span.from}`, span])).values()];
}
