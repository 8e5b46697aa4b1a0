import { diffLines } from 'diff';
import ts from 'typescript';
import { isTypeScript } from '../../../../playground/protocol/worker-api.ts';
import type { Files } from '../../../../shared/example.ts';
import type { Exercise } from '../../../../shared/exercise.ts';
import { fileName } from '../../../../shared/paths.ts';

/** The solution with one small mistake. */
export interface Mutant {
  /** `list-bloc.ts: delete emit(next);` or `list-bloc.ts: negate result.ok`. */
  name: string;
  files: Files;
}

const { SyntaxKind } = ts;
const logical = [SyntaxKind.AmpersandAmpersandToken, SyntaxKind.BarBarToken];
const comparisons = [
  SyntaxKind.EqualsEqualsEqualsToken,
  SyntaxKind.ExclamationEqualsEqualsToken,
  SyntaxKind.LessThanToken,
  SyntaxKind.LessThanEqualsToken,
  SyntaxKind.GreaterThanToken,
  SyntaxKind.GreaterThanEqualsToken,
];

function conditionsIn(node: ts.Node, found = new Set<ts.Node>()): Set<ts.Node> {
  if (ts.isIfStatement(node) || ts.isWhileStatement(node)) found.add(node.expression);
  if (ts.isConditionalExpression(node)) found.add(node.condition);
  if (ts.isBinaryExpression(node)) {
    if (logical.includes(node.operatorToken.kind)) found.add(node.left);
    if (comparisons.includes(node.operatorToken.kind)) found.add(node);
  }
  node.forEachChild((child) => void conditionsIn(child, found));
  return found;
}

/** Where each line of code is that `after` has and `before` lacks. */
function addedLines(before: string, after: string): { from: number; to: number }[] {
  const lines = [];
  let to = 0;
  for (const { value, added, removed } of diffLines(before, after, { ignoreWhitespace: true })) {
    if (removed) continue;
    for (const line of value.split(/(?<=\n)/)) {
      to += line.length;
      const isCode = !/^\s*(\/\/|\{?\/\*|\*|$)/.test(line);
      if (added && isCode) lines.push({ from: to - line.length, to });
    }
  }
  return lines;
}

/** Deletes each line that the solution adds, and negates each condition that starts on one. */
export function mutantsOf({ start, solution }: Exercise): Mutant[] {
  const mutants: Mutant[] = [];
  for (const [path, text] of Object.entries(solution)) {
    if (!isTypeScript(path) || text === start.files[path]) continue;
    const conditions = [
      ...conditionsIn(ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true)),
    ];
    const counts = new Map<string, number>();
    const add = (verb: string, from: number, to: number, replacement: string): void => {
      const name = `${fileName(path)}: ${verb} ${text.slice(from, to).trim().replace(/\s+/g, ' ')}`;
      const count = (counts.get(name) ?? 0) + 1;
      counts.set(name, count);
      mutants.push({
        name: count > 1 ? `${name} (${count})` : name,
        files: { ...solution, [path]: text.slice(0, from) + replacement + text.slice(to) },
      });
    };
    for (const { from, to } of addedLines(start.files[path] ?? '', text)) {
      add('delete', from, to, '');
      for (const node of conditions) {
        const at = node.getStart();
        if (at >= from && at < to) add('negate', at, node.end, `!(${node.getText()})`);
      }
    }
  }
  return mutants;
}
