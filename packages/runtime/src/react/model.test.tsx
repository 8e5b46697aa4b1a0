// @vitest-environment jsdom
import { act, render } from '@testing-library/react';
import fc from 'fast-check';
import { Activity, StrictMode } from 'react';
import { expect, test } from 'vitest';
import { CounterBloc, job, microtasks, OpenCubit, watch } from '../test-support/blocs.js';
import { BlocProvider, useActions, useBlocListener, useBlocState } from './index.js';

const step = fc.constantFrom('show', 'hide', 'unmount', 'change', 'change', 'act', 'shared act');

test('mounts, hides and unmounts under StrictMode lose, double and leak nothing', () =>
  fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 25, size: 'max' }), async (steps) => {
      const { errors, stop } = watch();
      const built: CounterBloc[] = [];
      const shared = new OpenCubit(0);
      const heard: string[] = [];
      function Screen() {
        useBlocListener(CounterBloc, () => {
          throw 'listener';
        });
        useBlocListener(CounterBloc, (count) => heard.push(`state ${count}`));
        useActions(CounterBloc, { noted: ({ id }) => heard.push(`action ${id}`) });
        useActions(shared, { noted: ({ id }) => heard.push(`shared ${id}`) });
        return <p>{useBlocState(CounterBloc)}</p>;
      }
      const app = (mode: 'visible' | 'hidden') => (
        <Activity mode={mode}>
          <BlocProvider of={CounterBloc} create={() => built[built.push(new CounterBloc()) - 1]!}>
            <Screen />
          </BlocProvider>
        </Activity>
      );
      const { container, rerender, unmount } = render(null, { wrapper: StrictMode });
      const model = {
        heard: [] as string[],
        kept: [] as string[],
        mounts: 0,
        changes: 0,
        count: 0,
        mode: 'gone',
      };

      for (const [id, next] of [...steps, 'unmount'].entries()) {
        const isMounted = model.mode !== 'gone';
        await act(async () => {
          if (next === 'show' || next === 'hide') {
            if (!isMounted) {
              model.mounts++;
              model.count = 0;
              model.heard.push(...model.kept.splice(0));
            }
            model.mode = next;
            rerender(app(next === 'show' ? 'visible' : 'hidden'));
          } else if (next === 'unmount') {
            model.mode = 'gone';
            rerender(null);
          } else if (next === 'shared act') {
            (isMounted ? model.heard : model.kept).push(`shared ${id}`);
            shared.note(id);
          } else if (next === 'change') {
            if (isMounted) model.changes++;
            if (isMounted) model.heard.push(`state ${++model.count}`);
            built.at(-1)?.add({ type: 'incremented' });
          } else {
            if (isMounted) model.heard.push(`action ${id}`);
            built.at(-1)?.add(job(id));
          }
        });
        await microtasks();
        expect(heard).toEqual(model.heard);
        expect(built).toHaveLength(model.mounts);
        expect(built.filter((bloc) => !bloc.isClosed)).toHaveLength(model.mode === 'gone' ? 0 : 1);
        if (model.mode === 'show') expect(container.textContent).toBe(String(model.count));
      }
      unmount();
      stop();
      expect(errors).toEqual(Array(model.changes).fill('listener'));
    }),
    { seed: 20_262, numRuns: 80 },
  ));
