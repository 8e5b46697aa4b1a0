/** `import.meta.env` under Vite's dev server with no `.env` file. Shared, so that `vi.stubEnv` reaches it. */
export const metaEnv = { BASE_URL: '/', DEV: true, MODE: 'development', PROD: false, SSR: false };
