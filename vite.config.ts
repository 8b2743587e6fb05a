import react from '@vitejs/plugin-react';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig, type Plugin } from 'vitest/config';

const POLICY =
  "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; object-src 'none'; base-uri 'none'; form-action 'none'";

/** In the page itself, so that it holds on any static host. Only in a build: the dev server injects scripts and styles. */
const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: () => [
    { tag: 'meta', attrs: { 'http-equiv': 'Content-Security-Policy', content: POLICY }, injectTo: 'head-prepend' },
  ],
};

/** jsPDF loads these only to turn HTML and SVG into pages, which Bayplan never asks of it. */
export const UNUSED_BY_JSPDF = ['html2canvas', 'dompurify', 'canvg'];

/** HiGHS asks for these only when it runs in Node. */
const FOR_NODE_ONLY = /^node:/;

/** On a busy machine the bundler remarks on the time that its plugins take, which nothing here can change. */
export const QUIET = { pluginTimings: false };

export default defineConfig({
  base: './',
  plugins: [
    react(),
    contentSecurityPolicy,
    VitePWA({
      injectRegister: 'script-defer',
      manifest: {
        name: 'Bayplan',
        short_name: 'Bayplan',
        theme_color: '#0b5cc4',
        icons: [{ src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' }],
      },
      workbox: {
        globPatterns: ['**/*.{html,js,css,json,wasm,svg}'],
        maximumFileSizeToCacheInBytes: 10e6,
        clientsClaim: true,
        inlineWorkboxRuntime: true,
      },
    }),
  ],
  build: { outDir: 'dist/site', chunkSizeWarningLimit: 900, rolldownOptions: { checks: QUIET } },
  worker: { format: 'es', rolldownOptions: { external: [...UNUSED_BY_JSPDF, FOR_NODE_ONLY], checks: QUIET } },
  test: { include: ['test/**/*.test.ts'], testTimeout: 120_000 },
});
