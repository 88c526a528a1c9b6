import { once } from 'node:events';
import { createConnection, createServer } from 'node:net';
import { onTestFinished } from 'vitest';

/** The two ends of a real TCP connection, destroyed after the test. */
export async function connect() {
  const listener = createServer({ allowHalfOpen: true }).listen(0, '127.0.0.1');
  await once(listener, 'listening');
  const client = createConnection({ host: '127.0.0.1', port: listener.address().port, allowHalfOpen: true });
  const [[server]] = await Promise.all([once(listener, 'connection'), once(client, 'connect')]);
  listener.close();
  server.on('error', () => {});
  onTestFinished(() => {
    client.destroy();
    server.destroy();
  });
  return { client, server };
}
