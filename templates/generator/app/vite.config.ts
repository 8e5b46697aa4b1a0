import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  // Where the app is hosted, such as '/placeholder-name/'.
  base: '/',
  plugins: [react()],
});
