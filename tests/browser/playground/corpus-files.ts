import { scripts, styles } from '../../support/program-corpus.ts';

export const samples = Object.entries({ ...scripts, ...styles });

/** An entry that runs a sample and shows its name and result. */
export function entryFor(name: string, folder: string) {
  return `import result from '${folder}/main';
    document.getElementById('root')!.append(JSON.stringify([${JSON.stringify(name)}, await result]));`;
}

export function inFolder(folder: string, files: Record<string, string>) {
  return Object.fromEntries(
    Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]),
  );
}
