import type { KeyboardEvent } from 'react';

/** Browsers report this key code for any key that an input method handles. */
const IME_KEY_CODE = 229;

/** Whether a key is meant for an input method, as Enter is when it picks a candidate. */
export function isComposing({ nativeEvent }: KeyboardEvent): boolean {
  // Safari ends the composition before that Enter, and only the key code tells.
  return nativeEvent.isComposing || nativeEvent.keyCode === IME_KEY_CODE;
}
