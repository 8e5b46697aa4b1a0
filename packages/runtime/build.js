// Builds dist/ as ES modules, which Node and bundlers load for `import` and `require` alike, and
// dist/cjs/ as CommonJS, for tools that cannot require an ES module, such as Jest.
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, posix, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const dist = here('dist');

function write(path, text) {
  mkdirSync(dirname(join(dist, path)), { recursive: true });
  writeFileSync(join(dist, path), text);
}

function failOn(diagnostics) {
  if (diagnostics.length === 0) return;
  throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
}

const { fileNames, options, errors } = ts.getParsedCommandLineOfConfigFile(
  here('tsconfig.build.json'),
  {},
  { ...ts.sys, onUnRecoverableConfigFileDiagnostic: (diagnostic) => failOn([diagnostic]) },
);
const program = ts.createProgram(fileNames, options);
failOn([...errors, ...program.getSyntacticDiagnostics()]);

rmSync(dist, { recursive: true, force: true });
const { diagnostics } = program.emit(undefined, (file, text) => {
  const path = relative(dist, file);
  if (path.endsWith('.d.ts')) return write(`cjs/${path}`, text);

  const commonJs = toCommonJs(text);
  if (/\bimport\.meta\b/.test(commonJs)) {
    throw new Error(`${path} uses import.meta, which the CommonJS build cannot hold.`);
  }
  write(path, text);
  write(`cjs/${path}`, commonJs);
});
failOn(diagnostics);

function toCommonJs(text) {
  const compilerOptions = { module: 'commonjs', target: options.target, removeComments: true };
  return ts.transpileModule(text, { compilerOptions }).outputText;
}

write('cjs/package.json', `${JSON.stringify({ type: 'commonjs', sideEffects: false })}\n`);

// The declarations exist once, as CommonJS, which both formats can import. With two sets, a class
// from a CommonJS package would not be assignable to the same class in an ES module.
for (const { types } of Object.values(
  JSON.parse(readFileSync(here('package.json'), 'utf8')).exports,
)) {
  if (!types) continue;
  const path = posix.relative('dist', types);
  const target = posix.relative(posix.dirname(path), `cjs/${path.replace(/\.d\.ts$/, '.js')}`);
  write(path, `export * from '${target.startsWith('.') ? target : `./${target}`}';\n`);
}

// TanStack Query does have two sets, so an ES module's QueryClient fits only declarations that are
// an ES module too. This entry point declares no class, so it can have both.
cpSync(join(dist, 'cjs/query'), join(dist, 'query'), {
  recursive: true,
  filter: (path) => !path.endsWith('.js'),
});
