// The development-only work of a component that asks for a bloc or a repository.
import { useEffect, useMemo, useRef } from 'react';
import { isProvidedByAnotherCopy, twoCopiesAdvice } from '../../core/instance-checks.js';
import type { Key, Scope, Slot } from '../provider.js';
import {
  adoptBloc,
  asPredecessor,
  endStartup,
  finishReplacing,
  isBloc,
  type Predecessor,
} from './carry-state.js';

interface Committed {
  readonly of: unknown;
  readonly slot: Slot | undefined;
  readonly codeVersion: object;
}

/** Kept outside the component, because the render that finds one may not be the one that commits. */
const predecessors = /* @__PURE__ */ new WeakMap<object, Predecessor>();

/** @returns The slot to use: `found`, or one that an edit has hidden for the moment. */
export function useConsumerDevelopment(
  of: unknown,
  found: Slot | undefined,
  nearest: Scope | undefined,
): Slot | undefined {
  const committed = useRef<Committed>(undefined);
  // React Refresh runs a memo again when its component is edited.
  const codeVersion = useMemo(() => ({}), []);
  const last = committed.current;
  const slot = found ?? findByName(of, last, nearest);

  // A bloc that is used without a provider, such as one that a module exports.
  if (isBloc(of)) {
    const old = last?.codeVersion !== codeVersion && last?.of !== of ? last?.of : undefined;
    const predecessor = isBloc(old) ? asPredecessor(old) : undefined;
    if (adoptBloc(of, predecessor) && predecessor) predecessors.set(of, predecessor);
  }

  useEffect(() => {
    const isSame = committed.current?.of === of && committed.current?.slot === slot;
    committed.current = { of, slot, codeVersion };
    const bloc = slot ? slot.current?.[0] : of;
    if (isSame || !isBloc(bloc)) return;
    // Two microtasks, so that a provider resumes its bloc's work while start-up is still under way.
    queueMicrotask(() => {
      const predecessor = predecessors.get(bloc);
      predecessors.delete(bloc);
      if (predecessor) finishReplacing(bloc, predecessor);
      queueMicrotask(() => endStartup(bloc));
    });
  });
  return slot;
}

/** A bundler may deliver an edited class to a component before its provider, or after. */
function findByName(of: unknown, last: Committed | undefined, nearest?: Scope): Slot | undefined {
  const name = last?.slot?.of.name;
  if (name === undefined || isBloc(of) || (of as Key | undefined)?.name !== name) return undefined;
  let scope = nearest;
  while (scope && scope[0].of.name !== name) scope = scope[1];
  return scope?.[0];
}

export function missingProviderError(of: Key | undefined, fix: string): Error {
  const advice = of && isProvidedByAnotherCopy(of) ? twoCopiesAdvice : fix;
  return new Error(`No ${of?.name} is provided here. ${advice}`);
}
