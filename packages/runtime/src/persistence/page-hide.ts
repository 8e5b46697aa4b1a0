let isHiding = false;

/** Whether the code that runs now was called because the page is hidden or left. */
export function isPageHiding(): boolean {
  return isHiding;
}

/** Calls `callback` when the page is hidden or left. Returns the function that stops that. */
export function onPageHide(callback: () => void): () => void {
  if (typeof window === 'undefined' || typeof document === 'undefined') return () => {};
  const listener = ({ type }: Event): void => {
    if (type !== 'pagehide' && document.visibilityState !== 'hidden') return;
    isHiding = true;
    try {
      callback();
    } finally {
      isHiding = false;
    }
  };
  window.addEventListener('pagehide', listener);
  document.addEventListener('visibilitychange', listener);
  return () => {
    window.removeEventListener('pagehide', listener);
    document.removeEventListener('visibilitychange', listener);
  };
}
