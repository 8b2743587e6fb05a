import { spawn } from 'node:child_process';
import { readdir, readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, relative, sep } from 'node:path';
import { FileError } from '../formats/fileError';

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
  '.webmanifest': 'application/manifest+json',
};
export const DEFAULT_PORT = 4747;

/** Requests are looked up in this list and never turned into paths, so nothing else can be reached. */
async function filesOf(root: string): Promise<Map<string, string>> {
  const entries = await readdir(root, { recursive: true, withFileTypes: true }).catch(() => {
    throw new FileError('the editor is not built; run "npm run build"', undefined, root);
  });
  const paths = entries.filter((entry) => entry.isFile()).map((entry) => join(entry.parentPath, entry.name));
  return new Map([
    ['/', join(root, 'index.html')],
    ...paths.map((path) => [`/${relative(root, path).split(sep).join('/')}`, path] as const),
  ]);
}

function openBrowser(address: string): void {
  const opener = { darwin: 'open', win32: 'explorer' }[process.platform as string] ?? 'xdg-open';
  // Without a desktop there is nothing to open, and the printed address has to do.
  spawn(opener, [address], { stdio: 'ignore', detached: true })
    .on('error', () => {})
    .unref();
}

export async function serveCommand(root: string, { port, open }: { port: number; open?: boolean }): Promise<void> {
  const files = await filesOf(root);
  const server = createServer(async (request, response) => {
    const file = ['GET', 'HEAD'].includes(request.method!) ? files.get(request.url!.split('?')[0]) : undefined;
    const body = file && (await readFile(file).catch(() => undefined));
    if (!body) return void response.writeHead(404).end('Not found');
    response
      .writeHead(200, {
        'Content-Type': TYPES[extname(file)] ?? 'application/octet-stream',
        'X-Content-Type-Options': 'nosniff',
        'Cache-Control': 'no-cache',
      })
      .end(body);
  });
  await new Promise<void>((resolve, reject) => {
    server.once('error', (error: NodeJS.ErrnoException) =>
      reject(
        new FileError(error.code === 'EADDRINUSE' ? `port ${port} is in use; choose another` : error.message, '--port'),
      ),
    );
    server.listen(port, '127.0.0.1', resolve);
  });
  const address = `http://localhost:${(server.address() as AddressInfo).port}/`;
  console.log(`Bayplan is at ${address}`);
  if (open) openBrowser(address);
}
