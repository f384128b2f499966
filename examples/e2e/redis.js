import { once } from 'node:events';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { Redis } from 'ioredis';
import { launch } from './process.js';
import { findProgram } from './programs.js';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Starts an empty Redis on loopback. It keeps nothing on disk, so a restart loses everything. */
export async function startRedis() {
  const port = await freePort();
  const url = `redis://127.0.0.1:${port}`;
  const words = ['--bind', '127.0.0.1', '--port', `${port}`, '--save', '', '--dir', tmpdir()];
  const fresh = ['--dbfilename', `optim-${process.pid}-${port}.rdb`];
  let server;
  const redis = {
    url,
    async start() {
      server = launch(findProgram('REDIS_SERVER', ['redis-server']), [...words, ...fresh]);
      await server.prints(/Ready to accept connections/);
    },
    async kill() {
      server.child.kill('SIGKILL');
      await server.ended;
    },
    async call(...command) {
      const client = new Redis(url);
      try {
        return await client.call(...command);
      } finally {
        client.disconnect();
      }
    },
  };
  await redis.start();
  return redis;
}
