/** A fault at a line of the file that is being compiled. The caller knows which file. */
export class SourceFault extends Error {
  readonly line: number;

  constructor(message: string, line: number) {
    super(message);
    this.line = line;
  }
}

export function lineAt(source: string, offset: number): number {
  return source.slice(0, offset).split('\n').length;
}

/** Takes an error of Sucrase, Acorn or PostCSS, or one of ours. */
export function toSourceFault(error: unknown): SourceFault {
  const { message, reason, loc, line } = error as Error & {
    reason?: string;
    loc?: { line: number };
    line?: number;
  };
  return new SourceFault((reason ?? message).replace(/ \(\d+:\d+\)$/, ''), loc?.line ?? line ?? 1);
}
