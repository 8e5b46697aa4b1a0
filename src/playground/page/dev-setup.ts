// What the editor needs under `astro dev`, and gets from the bundler in a build.

// Astro sets up React's hot reloading only on pages with islands.
import '@vitejs/plugin-react/preamble';

// Sandpack's unstyled entry reads `process.env` as it loads.
Object.assign(globalThis, { process: { env: {} } });
