// Finds where a bloc's class is written, to tell its own calls from those made from outside.
import { captureStack } from '../recording/capture-stack.js';

export interface StackFrame {
  readonly name: string;
  readonly url: string;
  readonly line: number;
}

/** The lines that a class takes up in the script that runs. */
export interface ClassSource {
  readonly url: string;
  readonly firstLine: number;
  readonly lastLine: number;
}

const v8Frame = /^\s*at (?:async )?(?:new )?(?:(.*?) \()?(.+?):(\d+):\d+\)?$/;
const otherFrame = /^(.*?)@(.+):(\d+):\d+$/;

export function captureFrames(): StackFrame[] {
  return captureStack()
    .split('\n')
    .flatMap((text) => {
      const [, name = '', url, line] = v8Frame.exec(text) ?? otherFrame.exec(text) ?? [];
      return url ? [{ name, url, line: Number(line) }] : [];
    });
}

/** `frames` are from inside the class's call of `super`, which gives the position of its text. */
export function findClassSource(
  type: { name: string },
  frames: readonly StackFrame[],
): ClassSource | undefined {
  const frame = frames.find(({ name }) => name === type.name);
  if (!frame) return undefined;
  const lines = String(type).split('\n');
  const superLine = lines.findIndex((line) => /\bsuper\s*\(/.test(line));
  const firstLine = frame.line - Math.max(superLine, 0);
  return { url: frame.url, firstLine, lastLine: firstLine + lines.length - 1 };
}

export function isInSource({ url, line }: StackFrame, source: ClassSource): boolean {
  return url === source.url && line >= source.firstLine && line <= source.lastLine;
}

/** The names of a constructor's parameters. Undefined if the class inherits its constructor. */
export function readParameters(type: object): string[] | undefined {
  const text = String(type).replace(/\/\*[^]*?\*\/|\/\/.*/g, '');
  const start = /\bconstructor\s*\(/.exec(text);
  if (!start) return undefined;
  const parameters = [''];
  let depth = 0;
  for (const character of text.slice(start.index + start[0].length)) {
    if ('([{'.includes(character)) depth++;
    else if (')]}'.includes(character) && --depth < 0) break;
    else if (depth === 0 && character === ',') parameters.push('');
    else if (depth === 0) parameters[parameters.length - 1] += character;
    if (character === '{' && depth === 1) parameters[parameters.length - 1] += 'options ';
  }
  return parameters.flatMap((parameter) => /[\w$]+/.exec(parameter)?.[0] ?? []);
}
