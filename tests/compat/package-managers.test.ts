import { testStarterUnder } from './support/starter-under-manager.ts';

// A sample of the sweep.
testStarterUnder(['pnpm 12']);
