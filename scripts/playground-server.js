import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';

const ROOT = new URL('..', import.meta.url);
const PAGE = '/docs/playground/';
const SERVED = /^\/(?:docs\/playground|dist\/esm)(?:\/[\w-]+)+\.(html|css|js)$/;
const TYPES = { html: 'text/html', css: 'text/css', js: 'text/javascript' };

/** Serves the playground and the built library, and nothing else, to this machine only. */
export async function servePlayground(port) {
  const server = createServer(async (request, response) => {
    const [path] = request.url.split('?');
    if (path === '/' || `${path}/` === PAGE) {
      return response.writeHead(302, { location: PAGE }).end();
    }
    const match = SERVED.exec(path === PAGE ? `${PAGE}index.html` : path);
    const body = match && (await readFile(new URL(`.${match[0]}`, ROOT)).catch(() => null));
    if (!body) return response.writeHead(404).end('Not found');
    response.writeHead(200, { 'content-type': `${TYPES[match[1]]}; charset=utf-8` }).end(body);
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return { server, url: `http://127.0.0.1:${server.address().port}${PAGE}` };
}
