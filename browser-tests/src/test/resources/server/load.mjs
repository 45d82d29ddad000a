// Sends a mix of requests to "xslt serve" on loopback, checks every answer, and prints a table.
// Usage: node load.mjs REQUESTS
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { Agent } from 'node:http';
import { connect } from 'node:net';
import { folderOf, get, listen, NAVIGATION, page, serve, sheet } from './kit.mjs';

const REQUESTS = Number(process.argv[2]);
const CONNECTIONS = 50;
const SAMPLES = 5;
const PAGES = 40;

const items = (number) => Array.from({ length: 50 }, (_, item) => number * item);
const wrapped = (number, name) =>
  items(number)
    .map((item) => `<${name}>${item}</${name}>`)
    .join('');
const FILES = {
  's.xsl': sheet(
    '<xsl:for-each select="r/i"><b><xsl:value-of select="."/></b></xsl:for-each><xsl:value-of select="document(\'me.xml\')"/>',
  ),
  'me.xml': '<me>nobody</me>',
  'malformed.xml': page('<a></b>'),
  'cut.xml': page().slice(0, -3),
  'unstyled.xml': page('', 'absent.xsl'),
  ...Object.fromEntries(
    Array.from({ length: PAGES }, (_, n) => [`${n}.xml`, page(wrapped(n, 'i'))]),
  ),
};

/** Hangs up before the request is whole, before the answer, or at the answer's first bytes. */
function drop(origin, path, moment) {
  const request = `GET ${path} HTTP/1.1\r\nHost: localhost\r\nSec-Fetch-Dest: document\r\n\r\n`;
  return new Promise((resolve, reject) => {
    const socket = connect(new URL(origin).port, '127.0.0.1')
      .on('close', resolve)
      .on('error', reject);
    if (moment === 2) socket.once('data', () => socket.resetAndDestroy()).write(request);
    else socket.write(moment ? request : request.slice(0, 30), () => socket.destroy());
  });
}

/** Of ten requests, six are for pages, and one each for XML, a 404, bad XML and a dropped connection. */
async function send(number, origin, agent, userOf) {
  const round = Math.floor(number / 10);
  const name = `${round % PAGES}.xml`;
  const ask = (file, headers) =>
    get(origin, `/${file}`, { ...headers, cookie: `u${number}` }, { agent });
  switch (number % 10) {
    case 0:
      return drop(origin, `/${name}`, round % 3);
    case 1: {
      const bad = ['malformed.xml', 'cut.xml', 'unstyled.xml'][round % 3];
      const { status, text } = await ask(bad, NAVIGATION);
      return assert.ok(status === 500 && text.includes(round % 3 === 2 ? 'absent.xsl' : bad), text);
    }
    case 2:
      return assert.equal((await ask(name)).text, FILES[name]);
    case 3:
      return assert.equal((await ask('absent.xml', NAVIGATION)).status, 404);
    default:
      return assert.equal(
        (await ask(name, NAVIGATION)).text,
        wrapped(round % PAGES, 'b') + userOf(`u${number}`),
      );
  }
}

async function measure(title, { origin, pid }, userOf) {
  const agent = new Agent({ keepAlive: true, maxSockets: CONNECTIONS });
  const megabytes = [];
  const began = performance.now();
  let next = 0;
  for (let sample = 1; sample <= SAMPLES; sample++) {
    const connection = async () => {
      while (next < (REQUESTS * sample) / SAMPLES) await send(next++, origin, agent, userOf);
    };
    await Promise.all(Array.from({ length: CONNECTIONS }, connection));
    megabytes.push(Math.round(Number(execFileSync('ps', ['-o', 'rss=', '-p', pid])) / 1024));
  }
  agent.destroy();
  const perSecond = Math.round((REQUESTS * 1000) / (performance.now() - began));
  console.log(`| ${title} | ${perSecond} | ${megabytes.join(', ')} |`);
}

const cleanUps = [];
const run = { after: (cleanUp) => cleanUps.push(cleanUp) };
try {
  console.log(
    `| ${REQUESTS.toLocaleString('en')} requests, all answered rightly | A second | MB resident after each fifth |\n|---|--:|--:|`,
  );
  await measure('A folder', await serve(run, [folderOf(run, FILES)]), () => 'nobody');
  const application = await listen(run, ({ url, headers }, response) => {
    const body = url === '/me.xml' ? `<me>${headers.cookie}</me>` : FILES[url.slice(1)];
    response.writeHead(body ? 200 : 404, { 'content-type': 'text/xml' }).end(body);
  });
  await measure(
    'A proxy, with a page for each visitor',
    await serve(run, [application.origin]),
    (user) => user,
  );
} finally {
  for (const cleanUp of cleanUps) cleanUp();
}
