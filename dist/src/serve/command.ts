import { once } from 'node:events';
import { realpathSync, statSync } from 'node:fs';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { dirname, relative, sep } from 'node:path';
import { say, shown } from '../command/report.js';
import { print } from '../command/streams.js';
import {
  type Flags,
  limitsOf,
  pairs,
  refuseFlags,
  UsageError,
  versionOf,
} from '../command/usage.js';
import { causeOf, isInside } from '../node/files.js';
import { find } from './files.js';
import { limitedLog } from './log.js';
import { openInBrowser } from './open.js';
import { createSiteServer } from './server.js';

const FIRST_PORT = 8080;

/** What is served, and the path on the server at which to start. */
interface Target {
  site: string | URL;
  path: string;
}

function application(argument: string, flags: Flags): Target {
  refuseFlags(flags, ['root'], 'a URL');
  if (!/^https?:/i.test(argument) || !URL.canParse(argument))
    throw new UsageError(`serve stands only before http: and https: URLs, not '${argument}'`);
  const { origin, pathname, search, username } = new URL(argument);
  if (username) throw new UsageError('leave the user out of the URL; each visitor logs in');
  return { site: new URL(origin), path: pathname + search };
}

function real(path: string): string {
  try {
    return realpathSync.native(path);
  } catch (error) {
    throw new Error(`${path}: ${causeOf(error)}`);
  }
}

function onDisk(argument: string, flags: Flags): Target {
  const target = real(argument);
  const isFolder = statSync(target).isDirectory();
  const root = flags.root === undefined ? (isFolder ? target : dirname(target)) : real(flags.root);
  if (!statSync(root).isDirectory() || !isInside(target, root))
    throw new UsageError(`--root takes a folder that ${argument} is in`);
  const way = relative(root, target).split(sep).map(encodeURIComponent).join('/');
  const path = isFolder && way ? `/${way}/` : `/${way}`;
  if (!find(root, path))
    throw new Error(`${argument} is hidden or is no plain file, and so is not served`);
  return { site: root, path };
}

function numberOf(
  flags: Flags,
  name: 'port' | 'timeout',
  pattern: RegExp,
  what: string,
  most: number,
) {
  const given = flags[name];
  if (given === undefined) return undefined;
  if (!pattern.test(given) || Number(given) > most)
    throw new UsageError(`--${name} takes ${what}, not '${given}'`);
  return Number(given);
}

/** Without a port, it takes the first that is free. */
async function listen(server: Server, host: string, port: number | undefined): Promise<string> {
  for (let tried = port ?? FIRST_PORT; !server.listening; tried++) {
    await once(server.listen(tried, host), 'listening').catch((error: NodeJS.ErrnoException) => {
      if (error.code !== 'EADDRINUSE')
        throw new Error(`cannot listen on ${host}:${tried}: ${causeOf(error)}`);
      if (port) throw new Error(`the port ${port} is in use; choose another with --port`);
    });
  }
  const { address, port: taken } = server.address() as AddressInfo;
  const isEverywhere = address === '0.0.0.0' || address === '::';
  if (isEverywhere) say('Other machines can reach this server too.');
  const name = isEverywhere ? '127.0.0.1' : host;
  return `http://${name.includes(':') ? `[${name}]` : name}:${taken}`;
}

/** Returns once the server is listening. It runs until the process is ended. */
export async function serve([argument, ...extra]: string[], flags: Flags): Promise<boolean> {
  if (argument === undefined || extra.length > 0)
    throw new UsageError('serve takes one folder, file or URL');
  refuseFlags(
    flags,
    [
      'output',
      'out-dir',
      'format',
      'template',
      'mode',
      'package',
      'catalog',
      'json',
      'enable-assertions',
      'dry-run',
    ],
    'serve',
  );
  refuseFlags(
    flags,
    ['allow-network', 'allow-external-files'],
    "serve, which loads only a site's own files",
  );
  const { site, path } = (argument.includes('://') ? application : onDisk)(argument, flags);
  const port = numberOf(flags, 'port', /^\d+$/, 'a number up to 65535', 65535);
  const seconds = numberOf(
    flags,
    'timeout',
    /^(?=.*[1-9])\d*\.?\d+$/,
    'seconds, up to a day',
    86_400,
  );
  const options = {
    params: pairs('param', flags.param),
    limits: limitsOf(flags, ['maxInputSize', 'maxFiles']),
    xsltVersion: versionOf(flags),
    timeout: seconds && Math.ceil(seconds * 1000),
    addScript: flags['add-script'] || flags.script !== undefined,
    script: flags.script,
  };
  // A server outlives the reader of its log.
  process.stderr.on('error', () => {});
  const log = limitedLog((line) => process.stderr.write(`${line}\n`));
  const server = await createSiteServer({
    site,
    options,
    allowedHosts: flags['allow-host'] ?? [],
    log,
  });
  const address = (await listen(server, flags.host || '127.0.0.1', port)) + path;
  server.on('error', (error) => log(error.message));
  print(
    typeof site === 'string' ? `Serving ${shown(site)} at ${address}\n` : `Serving at ${address}\n`,
  );
  if (flags.open) openInBrowser(address, say);
  return true;
}
