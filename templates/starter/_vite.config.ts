import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  root: '{{app}}',
  // Relative addresses, so that the build works under any path of any file host.
  base: './',
  plugins: [react()],
  build: { outDir: '../../dist', emptyOutDir: true },
});
