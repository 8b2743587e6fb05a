import { defineConfig } from 'vite';

// The command carries its libraries with it, so the package installs without any.
export default defineConfig({
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: 'src/cli/bayplan.ts',
    outDir: 'dist/cli',
    target: 'node20',
    rolldownOptions: { external: ['html2canvas', 'dompurify', 'canvg'] },
  },
});
