import { TokenType, type File } from './sucrase-parser.ts';

type Insertion = [offset: number, text: string];

/** The names under which compiled code gets the two functions of `Guards`. */
export const guardNames = '__guardLoop, __guardCall';

/**
 * Adds a call to a guard to every loop and function body. No line moves. Each form leaves the
 * code after it as it is, so there is no need to find where a body ends.
 */
export function insertGuards(source: string, { tokens, scopes }: File): string {
  const spelling = (index: number): string => {
    const token = tokens[index];
    return token && !token.isType ? source.slice(token.start, token.end) : '';
  };
  const after = (index: number): number => tokens[index]?.end ?? source.length;

  const insertions: Insertion[] = [];
  for (const { isFunctionScope, startTokenIndex: start } of scopes) {
    // The scope at token 0 is the module's.
    if (isFunctionScope && start > 0 && spelling(start) === '{') {
      insertions.push([after(start), '__guardCall();']);
    }
  }

  // For each open parenthesis: whether it starts the head of a `for`.
  const parentheses: boolean[] = [];
  let loop: string | undefined;
  tokens.forEach((token, index) => {
    if (isLoopKeyword(token)) loop = spelling(index);
    else if (token.type === TokenType.parenL) {
      if (loop === 'while') insertions.push([token.end, '__guardLoop(),']);
      parentheses.push(loop === 'for');
      loop = undefined;
    } else if (token.type === TokenType.parenR && parentheses.pop()) {
      insertions.push([token.end, 'if(__guardLoop());else ']);
    } else if (token.type === TokenType.arrow && !token.isType && spelling(index + 1) !== '{') {
      insertions.push([token.end, '__guardCall()?0:']);
    }
  });

  let guarded = '';
  let copied = 0;
  for (const [offset, text] of insertions.sort(([a], [b]) => a - b)) {
    guarded += source.slice(copied, offset) + text;
    copied = offset;
  }
  return guarded + source.slice(copied);
}

function isLoopKeyword({ type, isType }: File['tokens'][number]): boolean {
  return !isType && (type === TokenType._for || type === TokenType._while);
}
