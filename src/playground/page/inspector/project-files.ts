import type { ProjectExports, TestFile } from '@de-comp/runtime/devtools/host';
import type { Files } from '../../../shared/example.ts';

/** The classes, functions and constants that the files declare and export. */
export function listExports(files: Files): ProjectExports {
  return Object.entries(files).flatMap(([file, text]) =>
    /\.[jt]sx?$/.test(file)
      ? Array.from(text.matchAll(/^export (?:class|function|const) ([\w$]+)/gm), ([, name]) => ({
          name: name!,
          file,
        }))
      : [],
  );
}

/** A copied test and then its fixture, by path. Their names are numbered if either is taken. */
export function placeTest(files: Files, { beside, fileName, code, fixture }: TestFile): Files {
  const folder = Object.hasOwn(files, beside) ? beside.replace(/[^/]*$/, '') : 'src/';
  const names = fixture ? [fileName, fixture.fileName] : [fileName];
  let number = 1;
  const numbered = (name: string): string => (number > 1 ? name.replace('.', `-${number}.`) : name);
  while (names.some((name) => Object.hasOwn(files, folder + numbered(name)))) number++;
  if (!fixture) return { [folder + numbered(fileName)]: code };
  const module = fixture.fileName.replace(/\.ts$/, '');
  return {
    [folder + numbered(fileName)]: code.replace(`'./${module}'`, `'./${numbered(module)}'`),
    [folder + numbered(fixture.fileName)]: fixture.code,
  };
}
