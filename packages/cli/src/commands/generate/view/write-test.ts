import type { Files } from '../../../generator/files.ts';
import type { Name } from '../../../generator/name.ts';

const standIn = (observer: string): string => `// jsdom has none.
Object.assign(globalThis, {
  ${observer}: class {
    observe() {}
    unobserve() {}
    disconnect() {}
  },
});

`;

const showsSomething = `
    verify: (container) => {
      expect(container.textContent || container.querySelector('input, svg, img')).toBeTruthy();
    },`;

/** The View's test, given the component's source and the feature's other files. */
export function writeTest({ kebab, pascal }: Name, component: Files, feature: Files): Files {
  const observers = Object.values(component)
    .join()
    .match(/(?<=new )(Intersection|Resize)Observer/g);
  // A View that is given no data yet may show nothing.
  const hasData = !/TODO: (pass|give|return)/.test(Object.values(feature).join());
  const text = `// @vitest-environment jsdom
import { exploreView } from '@de-comp/runtime/testing/react';
import { ${hasData ? 'expect, ' : ''}test } from 'vitest';
import { ${pascal}View } from './${kebab}-view';

${[...new Set(observers)].map(standIn).join('')}\
// An error, an unhandled Action or a bloc that is left open fails this.
// To try every order of replies, pass the View its repository, wrapped in \`control\`.
test('it works, whenever its first button is pressed', async () => {
  await exploreView({
    render: () => <${pascal}View />,
    steps: [(container) => container.querySelector('button')?.click()],
    timeLimit: 3000,${hasData ? showsSomething : ''}
  });
});
`;
  return { [`${kebab}-view.test.tsx`]: text };
}
