import type { Readable, Writable } from 'node:stream';
import { isCancel, select, text } from '@clack/prompts';
import { UserError } from './user-error.ts';

interface Question {
  message: string;
  /** The error when there is no terminal to ask on. It names the argument or flag to pass. */
  nonInteractiveError: string;
}

interface Terminal {
  input: Readable & { isTTY?: boolean };
  output: Writable & { isTTY?: boolean };
}

const standardStreams = (): Terminal => ({ input: process.stdin, output: process.stdout });

async function ask(
  { message, nonInteractiveError }: Question,
  { input, output }: Terminal,
  prompt: (options: Terminal & { message: string }) => Promise<string | symbol>,
): Promise<string> {
  if (!input.isTTY || !output.isTTY) throw new UserError(nonInteractiveError);
  const answer = await prompt({ message, input, output });
  if (isCancel(answer)) throw new UserError('Cancelled. Nothing was written.');
  return String(answer);
}

/** Asks until `check` accepts the answer. `check` throws to reject one. */
export function askText(
  question: Question,
  check: (answer: string) => unknown,
  terminal = standardStreams(),
): Promise<string> {
  const validate = (answer = ''): string | undefined => {
    try {
      check(answer);
      return undefined;
    } catch (error) {
      return (error as Error).message;
    }
  };
  return ask(question, terminal, (common) => text({ ...common, validate }));
}

export function askChoice(
  question: Question,
  options: { value: string; hint?: string }[],
  terminal = standardStreams(),
): Promise<string> {
  return ask(question, terminal, (common) => select({ ...common, options }));
}
