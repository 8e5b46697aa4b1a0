'use client';

// Sends `initialize` early enough for the first commit to show what a repository already has.
// React may discard any render, so a render never touches a bloc that is on screen:
// - A bloc that this render built gets the event at once, and is closed if no commit follows.
// - A bloc that is on screen gets it in the commit. The render reads a copy that has had the event.
import { createElement, useLayoutEffect, useSyncExternalStore, type ReactElement } from 'react';
import { storeOf } from '../core/bloc-base.js';
import { buildCopy } from '../core/bloc-copy.js';
import type { AnyBloc, Message, OfType } from '../core/bloc-types.js';
import type { Run } from '../core/handler.js';
import { allowUnhandledActions } from '../core/unhandled-actions.js';
import { isSameData } from '../core/same-data.js';
import { explorerHooks } from './development/explorer-hooks.js';
import type { Slot } from './provider.js';

declare const process: { env: { NODE_ENV?: string } };

type WithoutType<Event> = Event extends unknown
  ? keyof Event extends 'type'
    ? Record<string, never>
    : Omit<Event, 'type'>
  : never;

/** A bloc's `initialize` event without its `type`: `{}` if the event carries no data. */
export type InitializeData<Instance> = Instance extends {
  add(event: infer Event extends Message): void;
}
  ? WithoutType<OfType<Event, 'initialize'>>
  : never;

/** What a provider remembers about initializing its bloc. */
export interface Initialization {
  /** The data that the bloc was last sent. */
  sent?: object;
  /** False if that handler went on to wait for a promise: a copy would only repeat its request. */
  canPreview?: boolean;
  preview?: Preview;
  /** Whether the bloc was closed because no commit came in time. */
  isGivenUp?: boolean;
}

/** A copy of `bloc` that has had the next `initialize`. It is read in place of `bloc` while open. */
export interface Preview {
  readonly bloc: AnyBloc;
  readonly copy: AnyBloc;
  readonly data: object;
}

/** React does not say when it discards a render, so one that is not committed by then counts as that. */
const commitTimeoutMs = 1000;

/** The blocs that have ever had a preview. */
export const previewed = /* @__PURE__ */ new WeakSet<AnyBloc>();

const subscribeToNothing = () => (): void => {};

/**
 * @param remount Starts the provider again, when a commit comes after its bloc was given up.
 * @returns The element to render before the provider's children, and the preview for them to read.
 */
export function useInitialize(
  slot: Slot,
  data: object | undefined,
  remount: () => void,
): [onCommit?: ReactElement, preview?: Preview] {
  // A server would never close the bloc, and hydration has to draw what the server drew.
  const isServerOrHydrating = useSyncExternalStore(
    subscribeToNothing,
    () => false,
    () => !!data,
  );
  if (!data || isServerOrHydrating) return [];

  const bloc = slot.get()[0] as AnyBloc;
  if (slot.create && !isSameData(slot.sent, data)) {
    if (!slot.isMounted) {
      if (process.env.NODE_ENV !== 'production') explorerHooks.beforeCleanUpTimer?.();
      setTimeout(() => {
        slot.isGivenUp = !slot.isMounted;
        if (slot.isGivenUp) discard(bloc);
      }, commitTimeoutMs);
      initialize(slot, bloc, data);
    } else if (slot.canPreview) {
      updatePreview(slot, bloc, data);
    }
  }
  return [
    createElement(InitializeOnCommit, { slot, bloc, data, remount }),
    isSameData(slot.preview?.data, data) ? slot.preview : undefined,
  ];
}

/** A component, so that its layout effect runs before those of the provider's children. */
function InitializeOnCommit(props: {
  slot: Slot;
  bloc: AnyBloc;
  data: object;
  remount: () => void;
}): null {
  const { slot, bloc, data, remount } = props;
  useLayoutEffect(() => {
    if (slot.isGivenUp) return remount();
    if (!isSameData(slot.sent, data)) initialize(slot, bloc, data);
    // Only now, so that a request which the two share is not cancelled in between.
    if (slot.preview) discard(slot.preview.copy);
  });
  return null;
}

function initialize(slot: Slot, bloc: AnyBloc, data: object): void {
  const waitingRuns = (): Run[] =>
    [...(storeOf(bloc).running ?? [])].filter((run) => !run.watchers?.size);
  // A save that began under the old data may finish, but must not navigate away from the new.
  if (slot.sent) for (const run of waitingRuns()) run.ignoresActions = true;
  slot.sent = data;
  const event = send(bloc, data);
  slot.canPreview = !waitingRuns().some((run) => run.event === event);
}

function updatePreview(slot: Slot, bloc: AnyBloc, data: object): void {
  const last = slot.preview;
  if (last && !last.copy.isClosed && isSameData(last.data, data)) return;
  const copy = buildCopy(bloc, slot.create!);
  if (!copy) return;
  storeOf(copy).state = bloc.state;
  if (process.env.NODE_ENV !== 'production') explorerHooks.beforeCleanUpTimer?.();
  setTimeout(discard, commitTimeoutMs, copy);
  send(copy, data);
  previewed.add(bloc);
  slot.preview = { bloc, copy, data };
}

function send(bloc: AnyBloc, data: object): Message {
  const event = { ...data, type: 'initialize' };
  (bloc as AnyBloc & { add(event: Message): void }).add(event);
  return event;
}

function discard(bloc: AnyBloc): void {
  if (process.env.NODE_ENV !== 'production') allowUnhandledActions(bloc);
  bloc.close();
}

/** The bloc whose state a render shows. */
export function getShown(bloc: AnyBloc, preview: Preview | undefined): AnyBloc {
  return preview?.copy.isClosed === false ? preview.copy : bloc;
}
