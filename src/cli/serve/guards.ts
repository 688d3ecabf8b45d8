import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { Refusal } from './refusal';

/** Host keeps out a site whose name was re-pointed at loopback; Origin keeps out all the others. */
export function checkHostAndOrigin(request: IncomingMessage): void {
  const { host = '', origin } = request.headers;
  const [, port = '80'] = /^(?:127\.0\.0\.1|localhost)(?::(\d+))?$/.exec(host) ?? ['', ''];
  if (Number(port) !== request.socket.localPort) {
    throw new Refusal(403, 'This server only answers at the address that it printed.');
  }
  if (origin !== undefined && origin !== `http://${host}`) {
    throw new Refusal(403, 'This server only answers its own page.');
  }
}

/** The token keeps out other users and programs on this machine. */
export function checkToken(request: IncomingMessage, token: string): void {
  const given = Buffer.from(request.headers.authorization ?? '');
  const expected = Buffer.from(`Bearer ${token}`);
  if (given.length !== expected.length || !timingSafeEqual(given, expected)) {
    throw new Refusal(
      401,
      'This address is out of date. Use the one that "sceneway open" printed.',
    );
  }
}
