import type { AnyBloc, BlocClass } from '@de-comp/runtime';
import { BlocProvider } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import type { Observable } from 'rxjs';
import { must, settle } from './expect';
import { draw } from './page';

/** Draws a part of the reader's code under blocs that the check has built. */
export function drawWith(blocs: AnyBloc[], part: ReactNode): Promise<void> {
  return draw(
    blocs.reduce<ReactNode>(
      (inner, bloc) => (
        <BlocProvider of={bloc.constructor as BlocClass<AnyBloc>} value={bloc}>
          {inner}
        </BlocProvider>
      ),
      part,
    ),
  );
}

/** Adds an event, and waits for what follows from it at once. */
export async function send<Event extends { type: string }>(
  bloc: { add(event: Event): void },
  event: NoInfer<Event>,
): Promise<void> {
  const unhandled = `${bloc.constructor.name} has no handler for '${event.type}'.`;
  try {
    bloc.add(event);
  } catch {
    must(false, unhandled);
  }
  await settle();
}

/** A list that gains each later value, such as a bloc's Actions. */
export function record<Value>(source: Observable<Value>): Value[] {
  const values: Value[] = [];
  source.subscribe((value) => values.push(value));
  return values;
}
