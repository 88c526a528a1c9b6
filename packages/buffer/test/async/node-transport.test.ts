import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { Agent, createServer as createHttpServer, request } from 'node:http';
import { connect, createServer } from 'node:net';
import { Readable, Writable } from 'node:stream';
import { expect, onTestFinished, test } from 'vitest';
import { AsyncConduit, readChunksAsync } from '../../src/index.js';
import { ioError } from '../fixtures.js';

async function portOf(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return server.address().port;
}

test('close delivers everything to a peer that is still sending', async () => {
  const size = 6_000_000;
  const port = await portOf(
    createServer((socket) => {
      const conduit = AsyncConduit.from(socket);
      void conduit.write(new Uint8Array(size)).then(() => conduit.close());
    }),
  );
  const client = connect(port, '127.0.0.1');
  let received = 0;
  for await (const chunk of client) {
    received += chunk.length;
    if (client.writable) client.write('.');
    await new Promise((resolve) => setTimeout(resolve, 1));
  }
  expect(received).toBe(size);
});

test('close does not wait for a peer that never hangs up', async () => {
  const server = createServer({ allowHalfOpen: true }, (socket) =>
    onTestFinished(() => void socket.destroy()),
  );
  const conduit = AsyncConduit.from(connect(await portOf(server), '127.0.0.1'));
  await conduit.write('bye');
  await expect(conduit.close()).resolves.toBeUndefined();
});

test.each([
  [
    'close',
    (conduit) => conduit.readChunk().then(() => conduit.close()),
    AsyncConduit.from.bind(AsyncConduit),
  ],
  [
    'abort',
    (conduit) => conduit.readChunk().then(() => conduit.abort()),
    AsyncConduit.from.bind(AsyncConduit),
  ],
  ['leaving a loop', (chunks) => chunks.next().then(() => chunks.return()), readChunksAsync],
])('after %s in mid-request, a server answers, and takes the next request', async (_, giveUp, take) => {
  const port = await portOf(
    createHttpServer((incoming, reply) => void giveUp(take(incoming)).then(() => reply.writeHead(422).end())),
  );
  const agent = new Agent({ keepAlive: true, maxSockets: 1 });
  onTestFinished(() => agent.destroy());
  const post = async () => {
    const outgoing = request({ host: '127.0.0.1', port, method: 'POST', agent }).end(
      new Uint8Array(1_000_000),
    );
    return (await once(outgoing, 'response'))[0].resume().statusCode;
  };
  expect(await Promise.all([post(), post()])).toEqual([422, 422]);
});

test.each([true, false])('close reports a failure to close the file (emitClose: %s)', async (emitClose) => {
  const closing = (error) => {
    const destroy = (_, done) => void setTimeout(() => done(error), 5);
    return AsyncConduit.from(
      new Writable({ emitClose, write: (_chunk, _encoding, done) => done(), destroy }),
    ).close();
  };
  await expect(closing(new Error('over quota'))).rejects.toThrow('over quota');
  await expect(closing(null)).resolves.toBeUndefined();
});

test("a child's output can be read after it has exited", async () => {
  const child = spawn(process.execPath, ['--print', '6 * 7']);
  const conduit = AsyncConduit.from(child.stdout);
  await once(child, 'exit');
  await new Promise((resolve) => setTimeout(resolve, 20));
  expect(await conduit.text()).toMatch('42');
});

test('a stream whose content has been thrown away is not taken for an empty one', async () => {
  const [drained, empty] = [Readable.from(['lost']).resume(), Readable.from([]).resume()];
  await Promise.all([once(drained, 'end'), once(empty, 'end')]);
  await expect(AsyncConduit.from(drained).text()).rejects.toEqual(ioError('closed'));
  expect(await AsyncConduit.from(empty).text()).toBe('');
});
