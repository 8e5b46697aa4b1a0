import type { ReactElement } from 'react';
import { create } from 'zustand';

const useCount = create(() => 0);

export function App(): ReactElement {
  return <button onClick={() => useCount.setState((count) => count + 1)}>{useCount()}</button>;
}
