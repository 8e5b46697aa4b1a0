import type { ManualControl } from '@de-comp/runtime/testing';
import { eventually, settle } from './expect';

/** A repository's method with no reply of its own, for the check to answer. */
export function unanswered(): Promise<never> {
  return new Promise(() => {});
}

interface Call<Args> {
  args: Args;
  /** Replies, and waits for React to draw what follows. */
  answer(value: unknown): Promise<void>;
}

/** Waits for a control's call with this number, counted from 1. */
export async function nthCall<Args extends readonly unknown[]>(
  control: ManualControl,
  number: number,
  complaint: string,
): Promise<Call<Args>> {
  const call = await eventually(() => control.calls[number - 1], complaint);
  return {
    args: call.args as Args,
    answer: (value) => call.answer(value).then(settle),
  };
}
