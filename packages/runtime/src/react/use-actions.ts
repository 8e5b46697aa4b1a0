'use client';

import { storeOf } from '../core/bloc-base.js';
import type { ActionOf, AnyBloc, Message, NoInfer, OfType } from '../core/bloc-types.js';
import { misuseError } from '../core/errors.js';
import { useBloc, type BlocSource } from './bloc-provider.js';
import { useLatest } from './use-latest.js';
import { useWhileMounted } from './use-while-mounted.js';

/** One handler for each type in a union of Actions. */
export type ActionHandlers<Action extends Message> = {
  [Type in Action['type']]: (action: OfType<Action, Type>) => void;
};

/**
 * Handles a bloc's Actions: the main job of a Coordinator. Every type needs a handler, so a new
 * Action does not compile until the app has decided what it means.
 *
 * @param of The bloc's class, to find it in the nearest provider above, or the bloc itself.
 * @param handlers One function for each type of Action, by that type. They see the latest props,
 *   and what they throw or reject with goes to `onError`.
 * @throws If `of` is a class that no provider above has.
 * @remarks
 * - To ignore an Action, give it an empty function.
 * @example
 * ```tsx
 * const forecast = useBloc(ForecastBloc);
 * useActions(CityPickerBloc, {
 *   citySelected: ({ cityId }) => forecast.add({ type: 'initialize', cityId }),
 * });
 * ```
 */
export function useActions<Instance extends AnyBloc>(
  of: BlocSource<Instance>,
  handlers: NoInfer<ActionHandlers<ActionOf<Instance>>>,
): void {
  const bloc = useBloc(of);
  const latest = useLatest(
    handlers as object as Partial<Record<string, (action: Message) => unknown>>,
  );
  useWhileMounted(bloc, () =>
    storeOf(bloc).actions.add((action) => {
      const handler = latest.current[action.type];
      if (!handler) throw misuseError(bloc, 'no Action handler', action.type);
      return handler(action);
    }),
  );
}
