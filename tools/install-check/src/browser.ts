import { once } from 'node:events';
import { createServer } from 'node:http';
import { isBuiltin } from 'node:module';
import { chromium, type Page } from 'playwright-core';
import { build } from 'rolldown';
import { which } from './shell.js';

/** Shared memory needs cross-origin isolation. */
const HEADERS = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
};

/** By the path of the page. Both forbid `eval`, and the first forbids WebAssembly too. */
const POLICIES: Record<string, string | undefined> = {
  '/strict': "script-src 'self'",
  '/wasm': "script-src 'self' 'wasm-unsafe-eval'",
};

export const chromiumPath = which('chromium') ?? which('chromium-browser');

/** One minified module for a browser. Throws if anything that `input` reaches imports a module of Node's. */
export async function bundle(input: string): Promise<string> {
  const { output } = await build({
    input,
    platform: 'browser',
    write: false,
    output: { minify: true, codeSplitting: false },
    plugins: [
      {
        name: 'no-node',
        resolveId(id, importer) {
          if (isBuiltin(id)) throw new Error(`${importer} imports ${id}`);
        },
      },
    ],
  });
  return output[0].code;
}

/** An empty page in Chromium for each content security policy. */
export interface Pages {
  strict: Page;
  wasm: Page;
  close(): Promise<void>;
}

/** Opens the pages, from a server on the loopback address that has `scripts` by path. */
export async function openPages(scripts: Map<string, string>): Promise<Pages> {
  const browser = await chromium.launch({
    executablePath: chromiumPath,
    args: ['--disable-gpu', '--disable-quic'],
  });
  const server = createServer(({ url = '/' }, response) => {
    const script = scripts.get(url);
    response.writeHead(200, {
      ...HEADERS,
      'Content-Security-Policy': POLICIES[url] ?? POLICIES['/strict'],
      'Content-Type': script ? 'text/javascript' : 'text/html',
    });
    response.end(script ?? '<!doctype html><title>Probes</title>');
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  const address = server.address();
  if (address === null || typeof address === 'string') throw new Error('the server has no port');

  const open = async (path: string): Promise<Page> => {
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${address.port}${path}`);
    return page;
  };
  return {
    strict: await open('/strict'),
    wasm: await open('/wasm'),
    async close() {
      await browser.close();
      server.close();
    },
  };
}
