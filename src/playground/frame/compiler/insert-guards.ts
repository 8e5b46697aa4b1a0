import type * as Tree from 'estree';
import { walk } from 'estree-walker';
import MagicString from 'magic-string';
import { isFunction, parseJavaScript, rangeOf } from './syntax-tree.ts';

/** The names under which compiled code gets the two functions of `Guards`. */
export const guardNames = '__guardLoop, __guardCall';

const loops = [
  'ForStatement',
  'ForInStatement',
  'ForOfStatement',
  'WhileStatement',
  'DoWhileStatement',
];

/** Adds a call to a guard to every loop and function body. No line moves. */
export function addGuards(program: Tree.Program, output: MagicString): void {
  function wrap(body: Tree.Node, before: string, after: string): void {
    const [start, end] = rangeOf(body);
    output.prependRight(start, before).prependLeft(end, after);
  }

  walk(program, {
    enter(node) {
      if (loops.includes(node.type)) wrap((node as Tree.ForStatement).body, '{__guardLoop();', '}');
      else if (!isFunction(node)) return;
      else if (node.body.type !== 'BlockStatement') wrap(node.body, '(__guardCall(),', ')');
      else {
        // A directive, such as "use strict", counts only before any other statement.
        const directive = node.body.body.findLast((statement) => 'directive' in statement);
        if (directive) output.appendLeft(rangeOf(directive)[1], ';__guardCall();');
        else output.appendLeft(rangeOf(node.body)[0] + 1, '__guardCall();');
      }
    },
  });
}

/** The same for a library's CommonJS bundle. */
export function insertGuards(code: string): string {
  const output = new MagicString(code);
  addGuards(parseJavaScript(code, 'commonjs'), output);
  return output.toString();
}
