import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { brotliCompressSync, deflateSync, gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { renderResponse } from 'xslt-understudy/server';
import { listen, NAVIGATION, page, sheet, showing } from './kit.mjs';

const XML = { 'content-type': 'application/xml' };
const log = () => {};
const navigation = (headers, method) =>
  new Request('http://site.test/page.xml', { headers: { ...NAVIGATION, ...headers }, method });
const xml = (body, headers, status) =>
  new Response(body, { headers: { ...XML, ...headers }, status });
const site = (files) => ({
  log,
  fetch: ({ url }) => {
    const file = files[new URL(url).pathname];
    return xml(file ?? '', {}, file ? 200 : 404);
  },
});
const usual = site({ '/s.xsl': showing('r'), '/page.xml': page() });
const bytesOf = async (response) => Buffer.from(await response.arrayBuffer());

/** A body that goes on for ever, and counts how much of it was read. */
function endless(first) {
  const seen = { pulls: 0, isCancelled: false };
  const source = {
    pull: (controller) =>
      controller.enqueue(Buffer.from(seen.pulls++ ? '<a/>'.repeat(999) : first)),
    cancel() {
      seen.isCancelled = true;
    },
  };
  return { seen, body: new ReadableStream(source, { highWaterMark: 0 }) };
}

test('a navigation gets the page, with its own length and every cookie', async () => {
  const response = xml(page(), { 'content-length': '999' });
  for (const cookie of ['a=1', 'b=2']) response.headers.append('set-cookie', cookie);
  const made = await renderResponse(navigation(), response, usual);
  assert.equal(await made.text(), '[café]');
  assert.equal(made.headers.get('content-length'), '7');
  assert.deepEqual(made.headers.getSetCookie(), ['a=1', 'b=2']);
});

test('what is not XML is the very same response', async () => {
  for (const response of [
    new Response('text'),
    Response.redirect('http://a.test/'),
    Response.error(),
  ])
    assert.equal(await renderResponse(navigation(), response), response);
});

test('a program gets the XML unread', async () => {
  const { seen, body } = endless(page());
  const passed = await renderResponse(new Request('http://site.test/'), xml(body, { etag: '"1"' }));
  assert.equal(seen.pulls, 0);
  assert.equal(passed.headers.get('etag'), '"1"');
  assert.equal(passed.headers.get('vary'), 'Sec-Fetch-Dest, Accept');
});

test('XML without a stylesheet is read only up to its root, and can still be cancelled', async () => {
  const { seen, body } = endless('<log>');
  const reader = (await renderResponse(navigation(), xml(body))).body.getReader();
  assert.equal(`${Buffer.from((await reader.read()).value)}`, '<log>');
  assert.equal(seen.pulls, 1);
  await reader.cancel();
  assert.ok(seen.isCancelled);
});

test('a page that never ends, or that unpacks to too much, is refused', async () => {
  const options = { ...usual, limits: { maxInputSize: 50_000 } };
  const { seen, body } = endless(page());
  const bomb = gzipSync(page(' '.repeat(5_000_000)));
  for (const response of [xml(body), xml(bomb, { 'content-encoding': 'gzip' })])
    assert.match(
      await (await renderResponse(navigation(), response, options)).text(),
      /maxInputSize is 50000/,
    );
  assert.ok(seen.isCancelled);
});

for (const [coding, compress] of Object.entries({
  gzip: gzipSync,
  deflate: deflateSync,
  br: brotliCompressSync,
})) {
  test(`${coding} is undone for a page, and kept for other XML`, async () => {
    const labelled = (body) => xml(body, { 'content-encoding': coding });
    for (const body of [compress(page()), page()]) {
      const made = await renderResponse(navigation(), labelled(body), usual);
      assert.equal(await made.text(), '[café]');
      assert.equal(made.headers.get('content-encoding'), null);
    }
    const passed = await renderResponse(navigation(), labelled(compress('<r/>')));
    assert.deepEqual(await bytesOf(passed), compress('<r/>'));
    assert.equal(passed.headers.get('content-encoding'), coding);
  });
}

test('what fetch has decompressed is not still called compressed', async (t) => {
  const { origin } = await listen(t, (_, response) =>
    response
      .writeHead(200, { 'content-type': 'text/css', 'content-encoding': 'gzip' })
      .end(gzipSync('p{}')),
  );
  const passed = await renderResponse(new Request(origin), fetch(origin));
  assert.deepEqual([await passed.text(), passed.headers.get('content-encoding')], ['p{}', null]);
});

test('HEAD, a range and the validator of the XML are answered for the page', async () => {
  const whole = await renderResponse(navigation(), xml(page()), usual);
  const head = await renderResponse(navigation({}, 'HEAD'), xml(null), usual);
  assert.deepEqual([head.body, ...head.headers], [null, ...whole.headers]);
  for (const [headers, response] of [
    [{ range: 'bytes=0-4' }, xml('<?xml', { 'content-range': 'bytes 0-4/60' }, 206)],
    [{ 'if-none-match': '"xml"' }, new Response(null, { status: 304 })],
  ]) {
    const made = await renderResponse(navigation(headers), response, usual);
    assert.deepEqual([made.status, await made.text()], [200, '[café]']);
  }
  const again = navigation({ 'if-none-match': whole.headers.get('etag') });
  assert.equal((await renderResponse(again, xml(page()), usual)).status, 304);
});

test('a range of XML that is no page stays a range', async () => {
  const options = site({ '/page.xml': '<plain/>' });
  const passed = await renderResponse(
    navigation({ range: 'bytes=0-1' }),
    xml('<p', {}, 206),
    options,
  );
  assert.deepEqual([passed.status, await passed.text()], [206, '<p']);
});

test('by default files come from the origin of the request, and no other', async (t) => {
  const other = await listen(t, (_, response) => response.end(showing('1')));
  const { origin } = await listen(t, ({ url, headers }, response) =>
    url === '/away'
      ? response.writeHead(302, { location: other.origin }).end()
      : response.end(
          showing(`concat('${headers.cookie}', document('away'), document('${other.origin}'))`),
        ),
  );
  const request = new Request(`${origin}/a.xml`, { headers: { ...NAVIGATION, cookie: 'me=1' } });
  assert.equal(await (await renderResponse(request, xml(page()), { log })).text(), '[me=1]');
  assert.deepEqual(other.asked, []);
});

test("a failure page has none of the server's own errors, which go to the log", async () => {
  const logged = [];
  const fetch = () => Promise.reject(new Error('ENOENT /srv/secret/s.xsl'));
  const failed = await renderResponse(navigation(), xml(page()), {
    fetch,
    log: (line) => logged.push(line),
  });
  assert.equal(failed.status, 500);
  assert.match(await failed.text(), /^(?!.*secret).*cannot load http:\/\/site.test\/s.xsl/s);
  assert.match(logged[0], /secret/);
});

test('a file that never comes, and XML that breaks off, give a failure page', async () => {
  const options = { log, timeout: 20, fetch: () => new Promise(() => {}) };
  assert.match(
    await (await renderResponse(navigation(), xml(page()), options)).text(),
    /timeout of 0.02 s/,
  );
  const chunks = [Buffer.from(page())];
  const broken = new ReadableStream({
    pull: (to) => (chunks.length ? to.enqueue(chunks.pop()) : to.error()),
  });
  assert.match(await (await renderResponse(navigation(), xml(broken), usual)).text(), /broke off/);
});

test('the polyfill that a page names is served, whatever the site answers', async () => {
  const options = site({ '/s.xsl': sheet('<script>new XSLTProcessor()</script>') });
  const [, src] = /src="(.*?)"/.exec(
    await (await renderResponse(navigation(), xml(page()), options)).text(),
  );
  const script = await renderResponse(new Request(`http://site.test/${src}`), xml('', {}, 404));
  assert.match(script.headers.get('cache-control'), /immutable/);
  assert.match(await script.text(), /XSLTProcessor/);
});

test('the entry for other runtimes needs nothing of Node', async () => {
  const { outputFiles } = await build({
    stdin: { contents: "export * from 'xslt-understudy/server'", resolveDir: '.' },
    ...{ bundle: true, platform: 'neutral', format: 'esm', write: false },
  });
  const edge = await import(
    `data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString('base64')}`
  );
  const packed = xml(gzipSync(page()), { 'content-encoding': 'gzip' });
  assert.equal(await (await edge.renderResponse(navigation(), packed, usual)).text(), '[café]');
});

test('require gives it too', async () => {
  const required = createRequire(import.meta.url)('xslt-understudy/server');
  assert.equal(
    await (await required.renderResponse(navigation(), xml(page()), usual)).text(),
    '[café]',
  );
});

test('options choose the processor and give parameters, and wrong ones are refused', async () => {
  const stylesheet = showing('upper-case($p)', '<xsl:param name="p"/>');
  const options = { ...site({ '/s.xsl': stylesheet }), params: { p: 'x' }, xsltVersion: '3.0' };
  assert.match(await (await renderResponse(navigation(), xml(page()), options)).text(), /\[X]/);
  for (const wrong of [{ xsltVersion: 2 }, { limits: { maxFiles: 0 } }, { fetch: 'a' }])
    await assert.rejects(
      renderResponse(navigation(), xml(page()), wrong),
      /xsltVersion|maxFiles|fetch/,
    );
});
