import assert from 'node:assert/strict';
import { once } from 'node:events';
import { request } from 'node:http';
import { test } from 'node:test';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import { get, listen, NAVIGATION, page, serve, showing, start } from './kit.mjs';

const XML = { 'content-type': 'text/xml' };
const HTML = '<!DOCTYPE html><title>Old</title>';

test('a reverse proxy', async (t) => {
  const other = await listen(t, (_, response) => response.end(showing('1')));
  const routes = {
    '/page.xml': (response) =>
      response.writeHead(200, { ...XML, 'content-encoding': 'br' }).end(brotliCompressSync(page())),
    '/s.xsl': (response) => response.end(showing("concat(r, ' ', document('me'))")),
    '/me': (response, { headers }) => response.end(`<me>${headers.cookie}</me>`),
    '/absolute.xml': (response) =>
      response.writeHead(200, XML).end(page('tea', `${app.origin}/s.xsl`)),
    '/foreign.xml': (response) => response.writeHead(200, XML).end(page('', 'away')),
    '/away': (response) => response.writeHead(302, { location: `${other.origin}/` }).end(),
    '/login': (response) =>
      response
        .writeHead(303, {
          location: `${app.origin}/page.xml?a`,
          'set-cookie': ['a=1; Domain=old.test; Path=/', 'b=2'],
        })
        .end(),
    '/echo': async (response, asked) =>
      response.end(JSON.stringify({ ...asked.headers, body: `${await asked.toArray()}` })),
    '/events': (response) =>
      response.writeHead(200, { 'content-type': 'text/event-stream' }).write('data: 1\n\n'),
    '/old.html': (response) =>
      response
        .writeHead(200, { 'content-type': 'text/html', 'content-encoding': 'gzip' })
        .end(gzipSync(HTML)),
    '/cut': (response) => response.writeHead(200, XML).write(page(), () => response.destroy()),
  };
  const app = await listen(t, (asked, response) =>
    (routes[asked.url] ?? routes['/echo'])(response, asked),
  );
  const { origin } = await serve(t, [app.origin]);

  await t.test('makes a page for each visitor, and passes the rest byte for byte', async () => {
    const cookies = ['a', 'b', 'c', 'd', 'e', 'f'].map((name) => `user=${name}`);
    const pages = await Promise.all(
      cookies.map((cookie) => get(origin, '/page.xml', { ...NAVIGATION, cookie })),
    );
    assert.deepEqual(
      pages.map(({ text }) => text),
      cookies.map((cookie) => `[café ${cookie}]`),
    );
    assert.equal(pages[0].headers['cache-control'], 'private');
    assert.deepEqual((await get(origin, '/page.xml', {})).bytes, brotliCompressSync(page()));
    assert.deepEqual((await get(origin, '/old.html')).bytes, gzipSync(HTML));
    assert.equal(`${await once(await start(origin, '/events'), 'data')}`, 'data: 1\n\n');
  });

  await t.test("stands for the application's own address", async () => {
    assert.equal((await get(origin, '/absolute.xml')).text, '[tea undefined]');
    const { status, headers } = await get(origin, '/login');
    assert.deepEqual(
      [status, headers.location, ...headers['set-cookie']],
      [303, `${origin}/page.xml?a`, 'a=1; Path=/', 'b=2'],
    );
    const sent = {
      origin,
      connection: 'close, x-hop',
      'x-hop': '1',
      'transfer-encoding': 'chunked',
    };
    const seen = JSON.parse(
      (await get(origin, '/echo', sent, { method: 'POST', body: 'q=1' })).text,
    );
    assert.deepEqual(
      [
        seen.body,
        `http://${seen.host}`,
        seen.origin,
        `http://${seen['x-forwarded-host']}`,
        seen['x-hop'],
      ],
      ['q=1', app.origin, app.origin, origin, undefined],
    );
  });

  await t.test('asks no other server', async () => {
    assert.match((await get(origin, '/foreign.xml')).text, /redirects to another origin/);
    assert.equal((await get(origin, '/away')).headers.location, `${other.origin}/`);
    const { host } = new URL(other.origin);
    assert.equal((await get(origin, `//${host}/`)).status, 200);
    assert.equal((await get(origin, '/page.xml', { ...NAVIGATION, host })).status, 200);
    assert.deepEqual(other.asked, []);
  });

  await t.test('passes an upgraded connection on', async () => {
    app.on('upgrade', (_, socket) => {
      socket.write('HTTP/1.1 101 Switching\r\nConnection: upgrade\r\nUpgrade: echo\r\n\r\n');
      socket.on('error', () => {}).pipe(socket);
    });
    const headers = { connection: 'upgrade', upgrade: 'echo' };
    const [, socket] = await once(request(origin, { headers }).end(), 'upgrade');
    socket.write('hello');
    assert.equal(`${await once(socket, 'data')}`, 'hello');
    socket.destroy();
  });

  await t.test('declines an offer of HTTP/2, and still makes the page', async () => {
    const offer = {
      ...NAVIGATION,
      connection: 'Upgrade, HTTP2-Settings',
      upgrade: 'h2c',
      cookie: 'c',
    };
    assert.equal((await get(origin, '/page.xml', offer)).text, '[café c]');
    const posted = await get(origin, '/echo', offer, { method: 'POST', body: 'q=1' });
    assert.equal(JSON.parse(posted.text).body, 'q=1');
  });

  await t.test('adds the script to HTML when asked to', async (t) => {
    const adding = await serve(t, [app.origin, '--add-script']);
    const [, src] = /^<!DOCTYPE html><script .*src="(.*)"><\/script><title>Old/.exec(
      (await get(adding.origin, '/old.html')).text,
    );
    assert.match((await get(adding.origin, src, {})).text, /XSLTProcessor/);
  });

  await t.test('outlives an application that breaks off, and one that is gone', async () => {
    await assert.rejects(get(origin, '/cut'));
    app.close().closeAllConnections();
    const { status, text } = await get(origin, '/page.xml');
    assert.ok(status === 502 && !text.includes('127.0.0.1'));
  });
});
