import type { SourceLocation } from '../protocol/messages.ts';
import { clip } from './bridges/format-value.ts';

/** A reader's files appear in stack traces under this address. */
export const sourceOrigin = 'playground:///';

export interface Source {
  file: string;
  /** The source line of each line of the compiled code, if they differ. */
  lines?: number[];
}

const sources = new Map<string, Source>();

/** Says which file the script at `address` was compiled from. */
export function registerSource(address: string, source: Source): void {
  sources.set(address, source);
}

const stackFrame = new RegExp(`(${sourceOrigin}[^\\s:)]+|blob:\\S*?[\\da-f-]{36}):(\\d+)`, 'g');

/** The innermost line of the reader's own files that a stack trace names. */
export function findSourceLocation(stack: unknown): SourceLocation {
  for (const [, address = '', line] of String(stack).matchAll(stackFrame)) {
    const source = sources.get(address);
    if (!source) continue;
    return { file: clip(source.file), line: source.lines?.[Number(line) - 1] ?? Number(line) };
  }
  return {};
}
