import { limits } from '../../protocol/limits.ts';
import { untimed } from '../guards.ts';
import { tellWatchdog } from '../natives.ts';
import { formatValue } from './format-value.ts';

/** What each dialog returns when the reader cancels it. */
const cancelled = { alert: undefined, confirm: false, prompt: null, print: undefined };

/**
 * Lets `alert`, `confirm`, `prompt` and `print` open only in answer to the reader's input in the
 * preview. Otherwise one at the top of a file would open at every key, and one in a loop for ever.
 */
export function limitDialogs(): void {
  let remaining = 0;
  for (const type of ['pointerdown', 'keydown', 'click']) {
    const allow = (event: Event): void => {
      if (event.isTrusted) remaining = limits.dialogsPerInput;
    };
    window.addEventListener(type, allow, true);
  }
  // A dialog takes the focus too, so only a blur outside one means that the reader has left.
  let isOpen = false;
  window.addEventListener('blur', () => {
    if (!isOpen && !document.hasFocus()) remaining = 0;
  });

  for (const [name, answer] of Object.entries(cancelled)) {
    const open = Reflect.get(window, name) as (...values: unknown[]) => unknown;
    Reflect.set(window, name, (...values: unknown[]) => {
      if (remaining === 0) {
        const call = `${name}(${values.length > 0 ? JSON.stringify(formatValue(values[0])) : ''})`;
        console.warn(
          `${call} was not shown${answer === undefined ? '' : `, and returned ${answer}`}. ` +
            `The preview opens dialogs only after a click or key press in it, ${limits.dialogsPerInput} at most.`,
        );
        return answer;
      }
      remaining--;
      isOpen = true;
      tellWatchdog('dialog');
      try {
        return untimed(() => open.apply(window, values));
      } finally {
        isOpen = false;
        tellWatchdog('awake');
      }
    });
  }
}
