// The fixtures were written by each release's own code. Never regenerate them.
import first from '../fixtures/release-d50fbe0.json' with { type: 'json' };
import second from '../fixtures/release-497901c.json' with { type: 'json' };

interface Stored {
  /** Drafts that add a line to the entry, which sets `data-from` on the body. */
  localStorage: Record<string, string>;
  links: { weather: string };
  /** The `base` that the release gave each example and exercise. */
  bases: Record<string, string>;
}

export const storedBy = { d50fbe0: first, '497901c': second } satisfies Record<string, Stored>;
