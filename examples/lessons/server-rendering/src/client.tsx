import { hydrateRoot, type Root } from 'react-dom/client';
import type { Poll } from './poll-bloc';
import { PollView } from './poll-view';

// #region hydrate
export function hydrate(
  container: Element,
  data: string,
  onMismatch: () => void,
): Root {
  const poll: Poll = JSON.parse(data);
  return hydrateRoot(container, <PollView poll={poll} />, {
    onRecoverableError: onMismatch,
  });
}
// #endregion
