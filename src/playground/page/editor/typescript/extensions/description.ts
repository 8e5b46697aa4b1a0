import type { Description } from '../../../../protocol/worker-api.ts';

function element(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const created = document.createElement(tag);
  created.className = className;
  created.append(...children);
  return created;
}

/** A signature above its doc comment. Both come from the reader's code, so both stay text. */
export function renderDescription({ signature, documentation }: Description): HTMLElement {
  const pieces = signature.map(({ text, kind }) => element('span', `cm-ts-${kind}`, text));
  const prose = documentation
    .replace(/(?<!\n)\n(?!\n)/g, ' ')
    .split('`')
    .map((text, index) => (index % 2 === 1 ? element('code', '', text) : text));
  const root = element('div', 'cm-ts-description', element('div', 'cm-ts-signature', ...pieces));
  if (documentation) root.append(element('div', 'cm-ts-documentation', ...prose));
  return root;
}
