import { isIP } from 'node:net';

/** Nobody can register these in the public DNS. */
const RESERVED = /(^[^.]+|\.(localhost|local|internal|test|example|invalid|home\.arpa))\.?$/;

export const isLoopback = (address: string) => /^(::ffff:)?127\.|^::1$/.test(address);

/**
 * Whether a server on loopback answers to a name. A web site could point a name of its own at
 * 127.0.0.1, and its scripts could then read everything here.
 */
export function isKnownHost(header: string | undefined, allowed: string[]): boolean {
  const name = (header ?? 'localhost').toLowerCase().replace(/:\d*$/, '');
  return (
    isIP(name.replace(/^\[(.*)\]$/, '$1')) > 0 ||
    RESERVED.test(name) ||
    allowed.some((each) => each.toLowerCase() === name)
  );
}
