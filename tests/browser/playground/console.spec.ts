import { expect, test } from '../../support/test.ts';
import { openMinimal, showing } from './programs.ts';

test('the console shows groups, counts and assertions, afresh for each run', async ({ page }) => {
  const playground = await openMinimal(page);
  await playground.button('Console').click();
  const calls = "console.log('gone'); console.clear(); console.group('Tea'); console.count();";
  for (const word of ['hot', 'cold']) {
    await playground.setCode(showing('Up', calls, `console.assert(false, '${word}');`));
    await expect(playground.root.locator('.pg-line')).toHaveText([
      '▾ Tea',
      'default: 1',
      `Assertion failed: ${word}main.tsx:3`,
    ]);
  }
  await playground.expectStatus('ready');
});

test('dialogs open after a click in the preview, and otherwise say what they returned', async ({
  page,
}) => {
  const playground = await openMinimal(page);
  const asked: string[] = [];
  page.on('dialog', async (dialog) => {
    asked.push(dialog.message());
    // Longer than the time limit, which must not count the wait.
    if (dialog.type() === 'confirm') await new Promise((resolve) => setTimeout(resolve, 1300));
    await dialog.accept('Sencha');
  });
  await playground.button('Console').click();
  await playground.setCode(`const root = document.getElementById('root')!;
    root.append('Started: ' + confirm('At the top?'));
    root.onclick = () => {
      const answers = [confirm('Tea?'), prompt('Which?')];
      for (let i = 0; i < 20; i++) alert('Again');
      root.textContent = answers.join();
    };`);
  await expect(playground.root.getByRole('log')).toContainText(
    'confirm("At the top?") was not shown, and returned false.',
  );
  await playground.preview.getByText('Started: false').click();
  await expect(playground.preview.locator('#root')).toHaveText('true,Sencha');
  expect(asked).toEqual(['Tea?', 'Which?', 'Again', 'Again', 'Again']);
  await playground.expectStatus('ready');
});
