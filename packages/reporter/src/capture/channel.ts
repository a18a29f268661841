// Carries a Healer between `heal` and the workers: one JSON message a line, over a private local socket.
import fs from 'node:fs';
import net from 'node:net';
import os from 'node:os';
import path from 'node:path';
import readline from 'node:readline';
import type { Healer } from './healer';

/** A socket's path holds 103 bytes on macOS and 107 on Linux, and 17 of them are ours. */
const LONGEST_TEMPORARY_FOLDER = 86;

interface Request {
  id: number;
  method: keyof Healer;
  argument: never;
}

interface Reply {
  id: number;
  result?: unknown;
  error?: string;
}

export interface HealerServer {
  address: string;
  /** Stops listening, and throws the first error that the healer met, if any. */
  close: () => void;
}

export async function serveHealer(healer: Healer): Promise<HealerServer> {
  const isPipe = process.platform === 'win32';
  const fits = isPipe || Buffer.byteLength(os.tmpdir()) <= LONGEST_TEMPORARY_FOLDER;
  const folder = fs.mkdtempSync(path.join(fits ? os.tmpdir() : '/tmp', 'pw-heal-'));
  const address = isPipe ? `\\\\.\\pipe\\${path.basename(folder)}` : path.join(folder, 's');
  const errors: unknown[] = [];
  const answer = async (line: string): Promise<Reply> => {
    const { id, method, argument } = JSON.parse(line) as Request;
    try {
      return { id, result: await healer[method]?.(argument) };
    } catch (error) {
      errors.push(error);
      return { id, error: String(error) };
    }
  };
  const server = net.createServer((socket) => {
    socket.unref();
    readline
      .createInterface({ input: socket })
      .on('error', () => socket.destroy())
      // A worker that is killed in mid-message leaves half a line.
      .on(
        'line',
        (line) =>
          void answer(line).then(
            (reply) => socket.write(`${JSON.stringify(reply)}\n`),
            () => socket.destroy(),
          ),
      );
  });
  await new Promise<void>((resolve, reject) => server.once('error', reject).listen(address, resolve));
  return {
    address,
    close() {
      server.close();
      fs.rmSync(folder, { recursive: true, force: true });
      if (errors.length) throw errors[0];
    },
  };
}

export function connectToHealer(address: string): Healer {
  const socket = net.connect(address).unref();
  const waiting = new Map<number, (reply: Reply) => void>();
  let lastId = 0;
  readline
    .createInterface({ input: socket })
    .on('error', () => socket.destroy())
    .on('line', (line) => {
      const reply = JSON.parse(line) as Reply;
      waiting.get(reply.id)?.(reply);
    });
  socket.on('close', () => waiting.forEach((settle, id) => settle({ id, error: 'heal has gone' })));

  const ask = <T>(method: keyof Healer, argument: unknown): Promise<T> =>
    new Promise((resolve, reject) => {
      if (socket.destroyed) throw new Error('heal has gone');
      const id = ++lastId;
      waiting.set(id, ({ result, error }) => {
        waiting.delete(id);
        if (error === undefined) resolve(result as T);
        else reject(new Error(error));
      });
      socket.write(`${JSON.stringify({ id, method, argument })}\n`);
    });
  return {
    instruct: (call) => ask('instruct', call),
    propose: (question) => ask('propose', question),
    recognise: (question) => ask('recognise', question),
    steer: (question) => ask('steer', question),
    report: (outcome) => ask('report', outcome),
  };
}
