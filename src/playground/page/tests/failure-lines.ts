import type { TestFailure } from '../../protocol/messages.ts';

export interface FailureLine {
  text: string;
  /** The side of a diff that the line belongs to. */
  side?: 'expected' | 'received';
}

/** A failure's message and diff, line by line. blocTest has its diff in the message, indented. */
export function failureLines({ message, diff }: TestFailure): FailureLine[] {
  const lines = [message.replace(/^(Assertion)?Error: /, ''), diff ?? []].flat().join('\n\n');
  return lines
    .trimEnd()
    .split('\n')
    .map((text) => {
      const sign = /^(?: {2})?([-+]) /.exec(text)?.[1];
      return sign ? { text, side: sign === '-' ? 'expected' : 'received' } : { text };
    });
}
