import { globSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { expect, test } from 'vitest';

function sendsFromEffect(node: ts.Node): boolean {
  if (ts.isCallExpression(node) && /^use(Layout)?Effect$/.test(node.expression.getText())) {
    return node.getText().includes("type: 'initialize'");
  }
  return ts.forEachChild(node, sendsFromEffect) ?? false;
}

test('examples and templates use the `initialize` prop, not an effect', () => {
  // A challenge may start from this mistake.
  const exclude = ['**/node_modules', '**/*.test.*', 'examples/{challenges,releases}'];
  const found = globSync('{examples,templates}/**/*.{ts,tsx}', { exclude }).filter((path) => {
    const text = readFileSync(path, 'utf8');
    return (
      text.includes('Effect(') &&
      sendsFromEffect(ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true))
    );
  });
  // Its comment gives the reason.
  expect(found).toEqual(['examples/components/todo-edit/src/ui/use-unsaved-text.ts']);
});
