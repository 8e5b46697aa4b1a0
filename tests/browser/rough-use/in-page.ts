// Each function here is sent to the page by itself, so it can use nothing else in the file.

export interface Control {
  kind: 'field' | 'select' | 'submit' | 'button';
  name: string;
  /** Its index among the page's elements, without the translator's. */
  index: number;
  /** What to type into a field. */
  text: string;
}

/** The controls that a user can reach now. */
export function listControls(): Control[] {
  const selector =
    'button, input, textarea, select, summary, a[href], [role=option], [role=tab], [role=menuitem]';
  const scope = document.querySelector(':modal') ?? document.body;
  // Made-up values that the examples accept, so that their forms get as far as a write.
  const texts: Record<string, string> = {
    username: 'guest',
    'current-password': 'open sesame',
    email: 'ada@example.com',
    tel: '+44 20 7946 0000',
    combobox: 'ca',
  };

  return [...document.querySelectorAll('body :not(font)')].flatMap((element, index): Control[] => {
    if (!element.matches(selector) || !scope.contains(element) || !element.checkVisibility())
      return [];
    const unusable =
      ':disabled, [readonly], [inert] *, [target], [download], [href^=http], [type=file], [type=range]';
    if (element.matches(unusable)) return [];

    const { type, labels, form, placeholder } = element as HTMLInputElement;
    const isField = element.matches(
      'textarea, input:not([type=checkbox], [type=radio], [type=submit])',
    );
    const label =
      element.ariaLabel || labels?.[0]?.textContent || placeholder || element.textContent;
    const isSubmit = form && type === 'submit';
    return [
      {
        kind: isField
          ? 'field'
          : element.matches('select')
            ? 'select'
            : isSubmit
              ? 'submit'
              : 'button',
        name: label.trim().slice(0, 40),
        index,
        text:
          texts[element.getAttribute('autocomplete') ?? ''] ??
          texts[element.role ?? ''] ??
          'Made-up words',
      },
    ];
  });
}

/** Scrolls to an element, and returns its middle, unless it is gone or covered. */
export function pointAt(element: Element): { x: number; y: number } | undefined {
  element.scrollIntoView({ block: 'nearest', behavior: 'instant' });
  const box = element.getClientRects()[0];
  if (!box) return undefined;
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  const hit = document.elementFromPoint(x, y);
  const targets = [element, ...((element as HTMLInputElement).labels ?? [])];
  return targets.some((target) => target.contains(hit)) ? { x, y } : undefined;
}

export function isAt(element: Element, { x, y }: { x: number; y: number }): boolean {
  return element.contains(document.elementFromPoint(x, y));
}

/** What the page shows, line by line, once React has rendered what is waiting. */
export async function readPage(): Promise<string> {
  for (let turn = 0; turn < 5; turn++) {
    await new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = resolve;
      port2.postMessage(null);
    });
  }
  const values = [...document.querySelectorAll<HTMLInputElement>('input, textarea, select')].map(
    ({ type, checked, value }) => `[${type === 'checkbox' || type === 'radio' ? checked : value}]`,
  );
  const switches = [
    ...document.querySelectorAll('[aria-pressed], [aria-checked], [aria-expanded]'),
  ].map(
    ({ ariaPressed, ariaChecked, ariaExpanded }) =>
      `[${ariaPressed ?? ariaChecked ?? ariaExpanded}]`,
  );
  return [document.body.innerText, ...values, ...switches].join('\n');
}

export function seedRandom(): void {
  let seed = 1;
  Math.random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
}
