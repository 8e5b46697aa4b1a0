import { BlocProvider } from '@de-comp/runtime/react';
import { fakeBloc } from '@de-comp/runtime/testing';
import { createRoot } from 'react-dom/client';
import { BasketBloc } from './basket-bloc';
import { BasketWidget } from './basket-widget';
import { test } from './runner';

test('the Widget sends orderPressed', async () => {
  const fake = fakeBloc(BasketBloc, { state: { items: 3, ordering: false } });

  // In a test runner, Testing Library's `render` does this part.
  const container = document.createElement('div');
  const root = createRoot(container);
  await new Promise((mounted) =>
    root.render(
      <div ref={(node) => void (node && mounted(node))}>
        <BlocProvider of={BasketBloc} value={fake.bloc}>
          <BasketWidget />
        </BlocProvider>
      </div>,
    ),
  );
  container.querySelector('button')?.click();
  root.unmount();

  const sent = fake.events.map((event) => event.type).join();
  if (sent !== 'orderPressed') throw new Error(`It sent: ${sent || 'nothing'}`);
});
