import { managerNames } from './support/package-managers.ts';
import { testStarterUnder } from './support/starter-under-manager.ts';

testStarterUnder(managerNames);
