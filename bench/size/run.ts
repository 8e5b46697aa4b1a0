import { gzipSync } from 'node:zlib';
import { build, type Rolldown } from 'vite';
import { sourceAliases } from '../../src/build/source-aliases.ts';
import { bundle } from '../bundle.ts';

const files = {
  DeComp: 'de-comp',
  'Redux Toolkit with react-redux': 'redux-toolkit',
  zustand: 'zustand',
};

const external = ['react', 'react/jsx-runtime'];

const bundlers = {
  async vite(input: string): Promise<string> {
    const { output } = (await build({
      configFile: false,
      logLevel: 'error',
      define: { 'process.env.NODE_ENV': '"production"' },
      oxc: { jsx: { development: false } },
      resolve: { alias: sourceAliases },
      build: {
        write: false,
        rolldownOptions: { input, preserveEntrySignatures: 'strict', external },
      },
    })) as Rolldown.RolldownOutput;
    return output[0].code;
  },
  esbuild: (input: string): Promise<string> => bundle({ entryPoints: [input], external }),
};

/** Gzipped bytes of a counter's production bundle, with everything but React in it. */
export async function benchSize(bundler: keyof typeof bundlers): Promise<Record<string, number>> {
  const sizes: Record<string, number> = {};
  for (const [name, file] of Object.entries(files)) {
    const code = await bundlers[bundler](`${import.meta.dirname}/counters/${file}.tsx`);
    sizes[name] = gzipSync(code, { level: 9 }).length;
  }
  return sizes;
}
