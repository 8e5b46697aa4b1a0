import type { ReactNode } from 'react';
import { ChoresApp } from './chores/chores-app';
import { GardenApp } from './garden/garden-app';

export function App(): ReactNode {
  return (
    <>
      <ChoresApp />
      <GardenApp />
    </>
  );
}
