import { testOnSlowMachine } from './slow-machine.ts';

testOnSlowMachine(['minimal'], []);
