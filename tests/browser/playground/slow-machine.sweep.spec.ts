import { listExampleIds } from '../../../src/build/catalog/examples/index.ts';
import { readExercises } from '../../../src/build/catalog/exercises/index.ts';
import { testOnSlowMachine } from './slow-machine.ts';

testOnSlowMachine(listExampleIds(), readExercises());
