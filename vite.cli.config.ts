import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { defineConfig, type Plugin } from 'vite';
import { QUIET, UNUSED_BY_JSPDF } from './vite.config.ts';

/** HiGHS looks for its WebAssembly beside itself. */
const highsRuntime: Plugin = {
  name: 'highs-runtime',
  generateBundle() {
    const source = readFileSync(createRequire(import.meta.url).resolve('highs/runtime'));
    this.emitFile({ type: 'asset', fileName: 'assets/highs.wasm', source });
  },
};

// The command carries all its libraries with it, so that the package needs nothing else installed.
export default defineConfig({
  publicDir: false,
  plugins: [highsRuntime],
  ssr: { noExternal: true },
  build: {
    ssr: 'src/cli/bayplan.ts',
    ssrEmitAssets: true,
    outDir: 'dist/cli',
    target: 'node20',
    rolldownOptions: { external: UNUSED_BY_JSPDF, checks: QUIET },
  },
});
