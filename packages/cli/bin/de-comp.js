#!/usr/bin/env node
import { existsSync } from 'node:fs';

const built = new URL('../dist/main.js', import.meta.url);

if (existsSync(built)) {
  await import(built);
} else {
  console.error('de-comp: The command has not been built. Run "npm run build:command".');
  process.exitCode = 1;
}
