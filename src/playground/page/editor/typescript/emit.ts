import type { Emitted } from '../../../protocol/emitted.ts';
import { connect } from './connection.ts';

/** Compiles one file in TypeScript's worker. Rejects if that cannot be downloaded. */
export async function emitWithTypeScript(path: string, source: string): Promise<Emitted> {
  return (await connect()).emit(path, source);
}
