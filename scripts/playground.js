// npm run playground -- [port]
import { servePlayground } from './playground-server.js';

try {
  const { url } = await servePlayground(Number(process.argv[2] ?? 8080));
  console.log(`The playground is at ${url} (Ctrl-C stops it)`);
} catch (error) {
  console.error(`${error.message}\nChoose another port, as in: npm run playground -- 8081`);
  process.exitCode = 1;
}
