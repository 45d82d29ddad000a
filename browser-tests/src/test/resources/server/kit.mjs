// What the tests of the server share. Every server here listens on loopback, and ends with its test.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, request } from 'node:http';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';

export const COMMAND = fileURLToPath(
  new URL('dist/lib/esm/entry/command.js', import.meta.resolve('xslt-understudy/package.json')),
);
export const NAVIGATION = { 'sec-fetch-dest': 'document', accept: 'text/html' };

export const page = (content = 'café', href = 's.xsl') =>
  `<?xml-stylesheet type="text/xsl" href="${href}"?><r>${content}</r>`;
export const sheet = (body, top = '') =>
  `<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:output method="html"/>${top}<xsl:template match="/">${body}</xsl:template></xsl:stylesheet>`;
/** A stylesheet whose page is the value of an expression, in brackets. */
export const showing = (expression, top) => sheet(`[<xsl:value-of select="${expression}"/>]`, top);

/** It takes 2^60 steps, and passes no limit on the way. */
export const ENDLESS = sheet(
  '<xsl:call-template name="twice"/>',
  `<xsl:template name="twice"><xsl:param name="n" select="60"/>
    <xsl:for-each select="(/ | /*)[$n > 0]">
      <xsl:call-template name="twice"><xsl:with-param name="n" select="$n - 1"/></xsl:call-template>
    </xsl:for-each>
  </xsl:template>`,
);

export function folderOf(test, files) {
  const folder = mkdtempSync(join(tmpdir(), 'understudy-'));
  test.after(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Gives the server, with its `origin` and the paths that it was `asked` for. */
export async function listen(test, handler) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  test.after(() => server.close().closeAllConnections());
  await once(server, 'listening');
  server.origin = `http://127.0.0.1:${server.address().port}`;
  server.asked = [];
  return server.prependListener('request', ({ url }) => server.asked.push(url));
}

/** Starts "xslt serve", and gives the address that it prints. */
export async function serve(test, args, env = {}) {
  const child = spawn(process.execPath, [COMMAND, 'serve', '--port', '0', ...args], {
    stdio: ['ignore', 'pipe', 'ignore'],
    env: { ...process.env, ...env },
  });
  test.after(() => child.kill());
  const [line] = await Promise.race([once(child.stdout, 'data'), once(child, 'exit')]);
  const address = `${line}`.match(/http\S+/g).at(-1);
  return { address, origin: new URL(address).origin, pid: child.pid };
}

/** Sends the path as it is, and gives the response as soon as its head is there. */
export function start(origin, path, headers = NAVIGATION, { body, ...options } = {}) {
  return new Promise((resolve, reject) =>
    request(origin, { path, headers, agent: false, ...options }, resolve)
      .on('error', reject)
      .end(body),
  );
}

export async function get(...args) {
  const response = await start(...args);
  const bytes = await buffer(response);
  return { status: response.statusCode, headers: response.headers, bytes, text: `${bytes}` };
}
