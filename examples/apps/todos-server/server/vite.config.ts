import { defineConfig } from 'vite';

// Builds the page that the server sends, into server/dist.
export default defineConfig({ resolve: { tsconfigPaths: true }, logLevel: 'error' });
