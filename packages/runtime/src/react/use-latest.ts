'use client';

import { useInsertionEffect, useRef } from 'react';

/** The value from the last committed render, up to date before any child's effect runs. */
export function useLatest<Value>(value: Value): { readonly current: Value } {
  const latest = useRef(value);
  useInsertionEffect(() => {
    latest.current = value;
  });
  return latest;
}
