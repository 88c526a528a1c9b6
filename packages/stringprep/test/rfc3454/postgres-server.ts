/** A PostgreSQL server of the test's own, on a socket in a temporary folder, and just enough of a client. */
import { execFileSync, spawn } from 'node:child_process';
import { createHash, createHmac, pbkdf2Sync } from 'node:crypto';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Debian has a folder here for each major version. */
const VERSIONS = '/usr/lib/postgresql';
const PORT = '5432';
const PROTOCOL_VERSION = 0x3_0000;

export const programs = (existsSync(VERSIONS) ? readdirSync(VERSIONS) : [])
  .map((version) => join(VERSIONS, version, 'bin'))
  .findLast((folder) => existsSync(join(folder, 'initdb')));

function int32(value) {
  const bytes = Buffer.alloc(4);
  bytes.writeInt32BE(value);
  return bytes;
}

function message(type, ...parts) {
  const body = Buffer.concat(parts.map((part) => Buffer.from(part)));
  return Buffer.concat([Buffer.from(type), int32(body.length + 4), body]);
}

async function* messagesFrom(socket) {
  let bytes = Buffer.alloc(0);
  for await (const chunk of socket) {
    bytes = Buffer.concat([bytes, chunk]);
    while (bytes.length >= 5 && bytes.length > bytes.readInt32BE(1)) {
      const end = bytes.readInt32BE(1) + 1;
      yield { type: bytes.toString('latin1', 0, 1), body: bytes.subarray(5, end) };
      bytes = bytes.subarray(end);
    }
  }
}

/** The client's last message in SCRAM-SHA-256: RFC 5802, section 3. */
function proofOf(password, clientFirst, serverFirst) {
  const [nonce, salt, rounds] = serverFirst.split(',').map((field) => field.slice(2));
  const hmac = (key, text) => createHmac('sha256', key).update(text).digest();
  const salted = pbkdf2Sync(password, Buffer.from(salt, 'base64'), Number(rounds), 32, 'sha256');
  const clientKey = hmac(salted, 'Client Key');
  const start = `c=biws,r=${nonce}`;
  const signature = hmac(
    createHash('sha256').update(clientKey).digest(),
    [clientFirst, serverFirst, start].join(),
  );
  return `${start},p=${Buffer.from(clientKey.map((byte, at) => byte ^ signature[at])).toString('base64')}`;
}

export async function startServer() {
  const folder = mkdtempSync(join(tmpdir(), 'postgres-'));
  const data = join(folder, 'data');
  const options = { cwd: folder, env: { LC_ALL: 'C', PGCLIENTENCODING: 'UTF8' } };
  // The server refuses to run as root.
  if (process.getuid() === 0) {
    const [uid, gid] = ['-u', '-g'].map((flag) => Number(execFileSync('id', [flag, 'postgres'])));
    chownSync(folder, uid, gid);
    Object.assign(options, { uid, gid });
  }
  const run = (program, args, input) => execFileSync(join(programs, program), args, { ...options, input });
  run('initdb', ['--no-sync', '--encoding=UTF8', '--auth=trust', '--username=admin', data]);
  writeFileSync(join(data, 'pg_hba.conf'), 'local all admin trust\nlocal all all scram-sha-256\n');

  const settings = ['-c', 'listen_addresses=', '-c', 'password_encryption=scram-sha-256'];
  const server = spawn(
    join(programs, 'postgres'),
    ['-F', '-D', data, '-k', folder, '-p', PORT, ...settings],
    options,
  );
  const exited = once(server, 'exit');
  await new Promise((resolve, reject) => {
    let log = '';
    server.stderr.on('data', (chunk) => (log += chunk).includes('ready to accept connections') && resolve());
    exited.then(() => reject(new Error(`PostgreSQL stopped:\n${log}`)), reject);
  });

  return {
    execute: (sql) =>
      run('psql', ['-X', '-v', 'ON_ERROR_STOP=1', '-h', folder, '-p', PORT, 'postgres', 'admin'], sql),

    /** Whether the server lets `user` in when the client hashes `password` just as it is. */
    async logsIn(user, password) {
      const socket = connect(join(folder, `.s.PGSQL.${PORT}`));
      const replies = messagesFrom(socket);
      const ask = async (request) => {
        socket.write(request);
        return (await replies.next()).value;
      };
      const clientFirst = 'n=,r=nonce';
      await ask(message('', int32(PROTOCOL_VERSION), `user\0${user}\0database\0postgres\0\0`));
      const challenge = await ask(
        message('p', 'SCRAM-SHA-256\0', int32(clientFirst.length + 3), `n,,${clientFirst}`),
      );
      const verdict = await ask(
        message('p', proofOf(password, clientFirst, challenge.body.toString('latin1', 4))),
      );
      await replies.return();
      return verdict.type === 'R';
    },

    async stop() {
      server.kill('SIGINT');
      await exited;
      rmSync(folder, { recursive: true });
    },
  };
}
