// A provider's development-only work: checks of its props, and hot reload.
import { useState } from 'react';
import type { AnyBloc, BlocClass } from '../../core/bloc-types.js';
import { noteProvider } from '../../core/instance-checks.js';
import type { ProviderProps, Scope, Slot } from '../provider.js';
import {
  adoptBloc,
  asPredecessor,
  buildBloc,
  endStartup,
  finishReplacing,
  isBloc,
  isOutdatedInstance,
  type Predecessor,
} from './carry-state.js';
import { fallBackIfUnsupported } from './dev-servers.js';
import { explorerHooks } from './explorer-hooks.js';
import { getAncestors, getRenderingFiber, wasRefreshed, type Fiber } from './fibers.js';
import { noteMount, noteMountAttempt } from './suspense-loop.js';

class ProviderDevelopment {
  /** Changes with each edit that reaches the provider, which then builds its value again. */
  lastEdit: unknown;
  #fiber: Fiber | undefined;
  #committed: Slot | undefined;
  /** From an edit until the effects of the new value have run. */
  #replaced: { predecessor: Predecessor | undefined } | undefined;

  readonly #isForBloc: boolean;

  constructor(isForBloc: boolean) {
    this.#isForBloc = isForBloc;
  }

  /** Any component above may have supplied what the factory uses, so an edit to any of them counts. */
  noteRender(): void {
    const fiber = (this.#fiber = getRenderingFiber());
    const edit = fiber && getAncestors(fiber).find(wasRefreshed)?.type;
    const slot = this.#committed;
    if (!edit || edit === this.lastEdit) return;
    this.lastEdit = edit;
    const value = slot?.current?.[0];
    if (!slot?.current) return;
    this.#replaced ??= {
      predecessor: isBloc(value) ? asPredecessor(value, slot.create) : undefined,
    };
  }

  build(slot: Slot, value: unknown, parent: Scope | undefined): unknown {
    const result = this.#createOrAdopt(slot, value);
    const { of } = slot;
    if (
      this.#isForBloc &&
      !(result instanceof (of as BlocClass)) &&
      !isOutdatedInstance(result, of)
    ) {
      throw new Error(`The provider of ${of.name} was given ${result?.constructor.name} instead.`);
    }
    if (slot.create && isBloc(result)) {
      warnIfProvidedAbove(result, parent);
      explorerHooks.onBuilt?.(result, slot);
    }
    return result;
  }

  #createOrAdopt({ of, create }: Slot, value: unknown): unknown {
    const replaced = this.#replaced;
    if (!create) {
      if (this.#fiber && isBloc(value)) adoptBloc(value, replaced?.predecessor);
      return value;
    }
    if (!this.#fiber) return create();
    if (!this.#committed) noteMountAttempt(of, this.#fiber);
    return buildBloc(of, create, replaced?.predecessor);
  }

  onEffect(slot: Slot): void {
    const previous = this.#committed;
    this.#committed = slot;
    noteMount(slot.of);
    fallBackIfUnsupported(!!this.#fiber);
    // Even a lazy provider builds now, so that the new bloc can take over the old one's work.
    if (this.#replaced) {
      const [value] = slot.get();
      // A factory that always returns one instance must not have it closed.
      if (previous && previous !== slot && previous.current?.[0] === value) {
        previous.create = undefined;
      }
    }
    queueMicrotask(() => this.#afterEffects());
  }

  #afterEffects(): void {
    const bloc = this.#committed?.current?.[0];
    const predecessor = this.#replaced?.predecessor;
    this.#replaced = undefined;
    if (!isBloc(bloc)) return;
    if (predecessor) finishReplacing(bloc, predecessor);
    if (bloc === predecessor?.bloc) this.#warnIfOutdated(bloc);
    endStartup(bloc);
  }

  /** React Refresh keeps what `useState` and `useRef` hold, and with it the old code. */
  #warnIfOutdated(bloc: AnyBloc): void {
    const { of } = this.#committed!;
    if (bloc instanceof (of as BlocClass)) return;
    console.warn(
      `${of.name} was edited, but its provider was given the bloc from before the edit. Reload the ` +
        'page. For hot reload, let a View or provider build the bloc, in place of useState.',
    );
  }
}

function warnIfProvidedAbove(bloc: AnyBloc, parent: Scope | undefined): void {
  let scope = parent;
  while (scope && scope[0].current?.[0] !== bloc) scope = scope[1];
  if (!scope) return;
  console.error(
    `A factory returned the ${bloc.constructor.name} of a provider above it. A View or provider ` +
      'closes what its factory returns, so that bloc will stop working when this one unmounts. ' +
      'Pass the bloc itself: blocs={{ name: bloc }} in a View, or value={bloc} in a BlocProvider.',
  );
}

export function useProviderDevelopment(
  { of, value, create }: ProviderProps,
  isForBloc: boolean,
): ProviderDevelopment {
  if (!of || !create === (value === undefined)) {
    throw new Error(`The provider of ${of?.name} needs "of", and either "create" or "value".`);
  }
  noteProvider(of);
  const [development] = useState(() => new ProviderDevelopment(isForBloc));
  development.noteRender();
  return development;
}
