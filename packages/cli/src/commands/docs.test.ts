import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { useBuiltCommand, writeTree } from '../test-support/sandbox.ts';

const { folder, installed, main, run } = useBuiltCommand();

test('says how to build a site that is missing', () => {
  expect(run(folder(), ['docs']).stderr).toContain('npm run build');
});

test.each(['/', '/docs/v1/'])(
  'serves a site that was built for %s, and nothing else',
  async (base) => {
    writeTree(installed, {
      'dist/index.html': `<link href="${base}_astro/site.css">`,
      'dist/guide/index.html': 'guide',
      'dist/404.html': 'lost',
    });
    const server = spawn(process.execPath, [main, 'docs', '--port', '0']);
    onTestFinished(() => void server.kill());
    const address = new URL(/http\S+/.exec(String(await once(server.stdout, 'data')))![0]);
    const get = async (path: string) => {
      const response = await fetch(new URL(path, address));
      return [response.status, new URL(response.url).pathname, await response.text()];
    };

    expect(address).toMatchObject({ hostname: '127.0.0.1', pathname: base });
    expect(await get('guide?from=here')).toEqual([200, `${base}guide/`, 'guide']);
    expect((await get('/'))[1]).toBe(base);
    for (const path of ['missing/', '..%2Fpackage.json', '%E0%A4%A']) {
      expect(await get(path)).toEqual([404, base + path, 'lost']);
    }
    expect(run(folder(), ['docs', '--port', address.port]).stderr).toContain('is in use');
  },
);

test.each(['http', '65536', '1.5'])('refuses the port %s', (port) => {
  expect(run(folder(), ['docs', '--port', port]).stderr).toContain('is not a port');
});
