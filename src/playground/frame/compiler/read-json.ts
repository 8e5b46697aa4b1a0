import { printParseErrorCode, visit } from 'jsonc-parser';
import { SourceFault } from './source-fault.ts';

/** Parses JSON. A second parser finds the line of a fault, which most browsers do not give. */
export function readJson(source: string): unknown {
  try {
    return JSON.parse(source);
  } catch (error) {
    let fault: SourceFault | undefined;
    function onError(code: number, _offset: number, _length: number, line: number): void {
      const words = printParseErrorCode(code).replace(/\B[A-Z]/g, ' $&');
      fault ??= new SourceFault(`This is not valid JSON: ${words.toLowerCase()}.`, line + 1);
    }
    visit(source, { onError }, { disallowComments: true });
    throw fault ?? error;
  }
}
