import assert from 'node:assert/strict';
import { once } from 'node:events';
import { Readable } from 'node:stream';
import { test } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { gunzipSync } from 'node:zlib';
import compression from 'compression';
import express from 'express';
import { middleware } from 'xslt-understudy/server';
import { folderOf, get, listen, NAVIGATION, page, showing, start } from './kit.mjs';

const log = () => {};
const GZIP = { 'accept-encoding': 'gzip' };
const LONG = 'x'.repeat(200_000);
const FILES = {
  'page.xml': page(),
  'long.xml': page(LONG),
  'plain.xml': `<r>${LONG}</r>`,
  's.xsl': showing('r'),
};
const unpacked = ({ headers, bytes }) =>
  `${headers['content-encoding'] ? gunzipSync(bytes) : bytes}`;

const STACKS = {
  alone: () => [middleware({ log })],
  'inside compression': () => [compression(), middleware({ log })],
  'outside compression': () => [middleware({ log }), compression()],
};

for (const [name, stack] of Object.entries(STACKS)) {
  test(`static files, ${name}`, async (t) => {
    const { origin } = await listen(
      t,
      express().use('/in', stack(), express.static(folderOf(t, FILES))),
    );
    const headers = { ...NAVIGATION, ...GZIP };
    const made = await get(origin, '/in/long.xml', headers);
    assert.equal(`${gunzipSync(made.bytes)}`, `[${LONG}]`);
    assert.match(made.headers.vary, /^(?=.*Sec-Fetch-Dest)(?=.*Accept-Encoding)/);
    assert.equal(unpacked(await get(origin, '/in/plain.xml', headers)), FILES['plain.xml']);

    const raw = await get(origin, '/in/page.xml', GZIP);
    assert.equal(raw.text, page());
    for (const more of [
      { 'if-none-match': raw.headers.etag },
      { range: 'bytes=0-3' },
      { range: 'bytes=999-' },
    ])
      assert.equal((await get(origin, '/in/page.xml', { ...headers, ...more })).text, '[café]');
    const head = await get(origin, '/in/page.xml', headers, { method: 'HEAD' });
    assert.deepEqual([head.headers['content-length'], head.text], ['7', '']);
    const again = { ...headers, 'if-none-match': head.headers.etag };
    assert.equal((await get(origin, '/in/page.xml', again)).status, 304);
  });

  test(`a slow reader holds back the writer of other XML, ${name}`, async (t) => {
    let written = 0;
    function* entries() {
      for (; written < 3000; written++) yield `<a>${'x'.repeat(30_000)}</a>`;
    }
    const app = express().use(stack(), (_, response) =>
      Readable.from(entries()).pipe(response.type('xml')),
    );
    const response = await start((await listen(t, app)).origin, '/');
    await pause(150);
    assert.ok(written < 1500, `${written} were written`);
    await once(response.resume(), 'end');
  });
}

test('every way of writing a response works without Express', async (t) => {
  const XML = ['content-type', 'text/xml'];
  const ways = {
    '/s.xsl': (response) => response.end(showing('r')),
    '/object': (response) => response.writeHead(200, 'Fine', { [XML[0]]: XML[1] }).end(page()),
    '/list': (response) =>
      response.writeHead(200, [...XML, 'set-cookie', 'a=1', 'set-cookie', 'b=2']).end(page()),
    '/untyped': (response) => response.end(page()),
    '/bytes': async (response) => {
      response.setHeader(...XML).flushHeaders();
      assert.ok(response.headersSent);
      for (const byte of Buffer.from(page()))
        await new Promise((done) => response.write(Uint8Array.of(byte), done));
      response.end();
    },
    '/text': (response) => response.setHeader('content-type', 'text/plain').end('text'),
  };
  const use = middleware({ log });
  const { origin } = await listen(t, (request, response) =>
    use(request, response, () => ways[request.url](response)),
  );
  for (const path of ['/object', '/list', '/untyped', '/bytes'])
    assert.equal((await get(origin, path)).text, '[café]', path);
  assert.deepEqual((await get(origin, '/list')).headers['set-cookie'], ['a=1', 'b=2']);
  assert.equal((await get(origin, '/text')).headers['content-length'], '4');
});

test('a form is answered with a page, and a handler runs once', async (t) => {
  const app = express()
    .use(middleware({ log }), express.urlencoded())
    .get('/s.xsl', (_, response) => response.type('xml').send(showing('r')))
    .get('/about', (_, response) => response.send('<p>About'))
    .post('/form', ({ body }, response) => response.status(201).type('xml').send(page(body.q)));
  const { origin, asked } = await listen(t, app);
  const headers = { ...NAVIGATION, 'content-type': 'application/x-www-form-urlencoded' };
  const made = await get(origin, '/form', headers, { method: 'POST', body: 'q=tea' });
  assert.deepEqual([made.status, made.text], [201, '[tea]']);
  const { etag } = (await get(origin, '/about')).headers;
  assert.equal((await get(origin, '/about', { ...NAVIGATION, 'if-none-match': etag })).status, 304);
  assert.deepEqual(asked, ['/form', '/s.xsl', '/about', '/about']);
});

test("files are asked for with the visitor's address and cookies, whatever Host says", async (t) => {
  const other = await listen(t, (_, response) => response.end(showing('1')));
  const app = express()
    .use(middleware({ log }))
    .get('/', (_, response) => response.type('xml').send(page()))
    .get('/s.xsl', ({ socket, headers }, response) =>
      response.send(showing(`'${socket.remotePort} ${headers.cookie}'`)),
    );
  const { origin } = await listen(t, app);
  const response = await start(origin, '/', {
    ...NAVIGATION,
    host: new URL(other.origin).host,
    cookie: 'me=1',
  });
  const { localPort } = response.socket;
  assert.equal(`${await response.toArray()}`, `[${localPort} me=1]`);
  assert.deepEqual(other.asked, []);
});

test('addScript gives HTML the polyfill without holding it back', async (t) => {
  const app = express().use(middleware({ addScript: true }), (_, response) =>
    response.type('html').write('<!DOCTYPE html><title>'),
  );
  const { origin } = await listen(t, app);
  const [first] = await once(await start(origin, '/a/b'), 'data');
  const [, src] = /^<!DOCTYPE html><script .*src="(.*)"><\/script><title>$/.exec(first);
  assert.match(unpacked(await get(origin, `/a/${src}`, GZIP)), /XSLTProcessor/);
});
