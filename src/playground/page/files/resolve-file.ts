import type { ExamplePackage, Files } from '../../../shared/example.ts';
import { resolveImport } from '../../protocol/resolve.ts';

/** The file that an import refers to. Undefined for a library, or an import that does not resolve. */
export function resolveFile(
  specifier: string,
  importer: string,
  files: Files,
  packages: readonly ExamplePackage[],
): string | undefined {
  const [path = ''] = specifier.split('?');
  try {
    const target = resolveImport(path, importer, { entry: importer, files, packages }, []);
    return 'file' in target ? target.file : undefined;
  } catch {
    return undefined;
  }
}
