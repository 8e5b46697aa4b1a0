import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  root: '{{app}}',
  // Where the app is hosted, such as '/shop/'. With './', a route like /article/3 finds no script.
  base: '/',
  plugins: [react()],
  build: { outDir: '../../dist', emptyOutDir: true },
});
