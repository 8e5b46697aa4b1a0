import { observeBlocs } from '@de-comp/runtime';

/** A function, when it has to describe what is there at the moment of failure. */
type Complaint = string | (() => string);

/** How long the reader's code gets. It covers a search's pause for typing. */
const patienceMs = 500;

// An error in a handler is reported, not thrown. It is usually why a check fails.
let reported: unknown;
observeBlocs({ onError: (_, error) => (reported ??= error) });

/** Fails the check, in the words that the reader will see. */
export function must(holds: unknown, complaint: Complaint): asserts holds {
  if (holds) return;
  const words = typeof complaint === 'string' ? complaint : complaint();
  const cause = reported instanceof Error ? reported.message : String(reported);
  throw new Error(reported ? `${words} A bloc reported: ${cause}` : words, {
    cause: reported,
  });
}

/** Lets promises, Actions and React's renders run. No timers: a hidden frame's crawl. */
export async function settle(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  for (let turn = 0; turn < 6; turn++) {
    await new Promise((resolve) => {
      port1.onmessage = resolve;
      port2.postMessage(null);
    });
  }
  port1.close();
}

/** Waits until `look` finds something, and returns it. */
export async function eventually<Found>(
  look: () => Found,
  complaint: Complaint,
): Promise<NonNullable<Found>> {
  const deadline = performance.now() + patienceMs;
  // The last looks are counted, not timed, so a busy machine fails no right answer.
  for (let lastLooks = 3; lastLooks > 0 && !look();) {
    if (performance.now() > deadline) lastLooks--;
    await new Promise((resolve) => setTimeout(resolve, 15));
    await settle();
  }
  const found = look();
  must(found, complaint);
  return found;
}
