import type { Browser } from '@playwright/test';
import { listControls, type Control } from './in-page.ts';
import { translatePage } from './translator.ts';
import { User } from './user.ts';

const maxSteps = 30;
const usesOfEachControl = 2;
const translator = 'translator: ';

function difference(expected: string, actual: string): string {
  const [wanted, got] = [expected.split('\n'), actual.split('\n')];
  const at = [...got, undefined].findIndex((line, index) => line !== wanted[index]);
  const from = (all: string[]): string => JSON.stringify(all.slice(at, at + 6).join(' | '));
  return `shows ${from(got)} in place of ${from(wanted)}`;
}

/** Has both users use one control. Returns the fault, if their pages differ afterwards. */
async function use(
  control: Control,
  calm: User,
  rough: User,
  isSingle: boolean,
): Promise<string | undefined> {
  const [a, b] = await Promise.all([calm.find(control), rough.find(control)]);
  const compare = async (): Promise<string | undefined> => {
    const [expected, actual] = await Promise.all([calm.read(), rough.read()]);
    return expected === actual ? undefined : `"${control.name}" ${difference(expected, actual)}`;
  };

  if (control.kind === 'select') {
    await Promise.all([calm.chooseNext(a), rough.chooseNext(b)]);
    const fault = await compare();
    return fault && translator + fault;
  }
  if (control.kind === 'field') {
    await Promise.all([calm.type(a, control.text), rough.compose(b, control.text)]);
    const fault = await compare();
    return fault && `input method: ${fault}`;
  }

  await Promise.all([calm.press(a), rough.press(b, isSingle ? 'ifMoved' : 'always')]);
  let fault = await compare();
  if (fault && control.kind === 'button') {
    // A counter or a switch may count both clicks, as if the user had waited between them.
    await Promise.all([calm.press(a), rough.rest()]);
    const slowFault = await compare();
    if (slowFault) return `double press: ${slowFault}`;
    // A third press leaves the switch changed, and lets the counter reach an odd number.
    await Promise.all([calm.press(a), rough.press(b, 'ifMoved')]);
    fault = await compare();
  }
  return fault && `double press: ${fault}`;
}

/**
 * Takes two users through a site in step. One clicks once and types plainly. The other double-clicks,
 * types through an input method and has the page translated. Both must see the same.
 * A control that `pressOnce` names gets no second click.
 */
export async function findFaults(
  browser: Browser,
  site: Record<string, string>,
  pressOnce: readonly string[] = [],
): Promise<string[]> {
  const faults = new Set<string>();
  const open = (): Promise<[User, User]> =>
    Promise.all([
      User.open(browser, site),
      User.open(browser, site, (page) => {
        page.on('pageerror', ({ message }) => faults.add(`error: ${message}`));
        page.on('console', (message) => {
          if (message.text().startsWith(translator)) faults.add(message.text());
        });
        return page.addInitScript(translatePage, translator);
      }),
    ]);

  let users = await open();
  const close = (): Promise<unknown> => Promise.all(users.map(({ page }) => page.close()));
  const uses = new Map<string, number>();
  const keyOf = ({ name }: Control): string => name.replace(/\d+/g, '');
  const usesOf = (control: Control): number => uses.get(keyOf(control)) ?? 0;
  // The least used comes first. Among equals, a form is filled in and sent before anything else.
  const order = ['field', 'submit', 'select', 'button'];
  const byPriority = (a: Control, b: Control): number =>
    usesOf(a) - usesOf(b) || order.indexOf(a.kind) - order.indexOf(b.kind);

  for (let step = 0; step < maxSteps; step++) {
    const [control] = (await users[0].page.evaluate(listControls)).sort(byPriority);
    if (!control || usesOf(control) >= usesOfEachControl) break;
    uses.set(keyOf(control), usesOf(control) + 1);

    const fault = await use(control, ...users, pressOnce.includes(control.name));
    if (!fault) continue;
    faults.add(fault);
    uses.set(keyOf(control), usesOfEachControl);
    // The two pages differ now, so both start again.
    await close();
    users = await open();
  }
  await close();
  return [...faults];
}
