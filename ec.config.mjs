// Expressive Code reads plugins only from this file. Its other options are in code-themes.ts.
import { codeNotes } from './src/build/code-notes/plugin.ts';

export default { plugins: [codeNotes] };
