import { planted, testFinding } from './planted-faults.ts';

testFinding(planted);
