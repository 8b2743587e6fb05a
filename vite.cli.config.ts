import { defineConfig } from 'vite';
import { UNUSED_BY_JSPDF } from './vite.config.ts';

// The command carries its libraries with it, except HiGHS, which must find its WebAssembly beside itself.
export default defineConfig({
  publicDir: false,
  ssr: { noExternal: true, external: ['highs'] },
  build: {
    ssr: 'src/cli/bayplan.ts',
    outDir: 'dist/cli',
    target: 'node20',
    rolldownOptions: { external: UNUSED_BY_JSPDF },
  },
});
