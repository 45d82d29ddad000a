import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { chmodSync, existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import {
  COMMAND,
  ENDLESS,
  folderOf,
  get,
  listen,
  NAVIGATION,
  page,
  serve,
  showing,
} from './kit.mjs';

test('a folder', async (t) => {
  const other = await listen(t, (_, response) => response.end('<d>secret</d>'));
  const top = folderOf(t, {
    'secret.xml': '<d>secret</d>',
    'site/.git/config': 'secret',
    'site/page.xml': page(),
    'site/s.xsl': showing('r'),
    'site/a b/index.xml': page('index', '/s.xsl'),
    'site/feed': page('feed'),
    'site/<b>.txt': '0123456789',
    'site/reader.xsl': showing('document(r)'),
    'site/broken.xml': page('', 'absent.xsl'),
  });
  const site = join(top, 'site');
  symlinkSync('../secret.xml', join(site, 'out.xml'));
  symlinkSync('..', join(site, 'up'));
  symlinkSync('.git/config', join(site, 'hidden'));
  symlinkSync('page.xml', join(site, 'within.xml'));
  const { origin } = await serve(t, [site]);
  const PATHS_OUT = [
    '/../secret.xml',
    '/%2e%2e/secret.xml',
    '/..%2fsecret.xml',
    '/..\\secret.xml',
    '/out.xml',
    '/up/secret.xml',
    '/.git/config',
    '/hidden',
    '/%00',
    '/%E9',
  ];

  await t.test('gives pages to browsers and XML to programs, on loopback', async () => {
    assert.match(origin, /^http:\/\/127\.0\.0\.1:/);
    assert.equal((await get(origin, '/page.xml', {})).text, page());
    const texts = await Promise.all(
      ['/page.xml', '/within.xml', '/feed', '/a%20b/'].map((path) => get(origin, path)),
    );
    assert.deepEqual(
      texts.map(({ text }) => text),
      ['[café]', '[café]', '[feed]', '[index]'],
    );
  });

  await t.test('redirects to a folder, and lists one that has no index', async () => {
    assert.equal((await get(origin, '//a%20b?q')).headers.location, './a%20b/?q');
    const { text } = await get(origin, '/');
    assert.match(text, /href="%3Cb%3E.txt">&#60;b>.txt</);
    assert.doesNotMatch(text, /git|out\.xml|hidden/);
  });

  await t.test('answers ranges and conditions', async () => {
    const ask = (headers) => get(origin, '/%3Cb%3E.txt', headers);
    const { etag, 'last-modified': date } = (await ask({})).headers;
    for (const [headers, expected] of [
      [{ range: 'bytes=2-3' }, '206 23'],
      [{ range: 'bytes=-2' }, '206 89'],
      [{ range: 'bytes=8-99', 'if-range': etag }, '206 89'],
      [{ range: 'bytes=2-3', 'if-range': '"old"' }, '200 0123456789'],
      [{ range: 'bytes=10-' }, '416 The file is shorter.\n'],
      [{ 'if-none-match': `"old", W/${etag}` }, '304 '],
      [{ 'if-modified-since': date }, '304 '],
      [{ 'if-modified-since': date, 'if-none-match': '"old"' }, '200 0123456789'],
    ]) {
      const { status, text } = await ask(headers);
      assert.equal(`${status} ${text}`, expected);
    }
    assert.equal((await get(origin, '/page.xml', {}, { method: 'PUT' })).status, 405);
  });

  await t.test('shows an edit at once', async () => {
    const { etag } = (await get(origin, '/page.xml')).headers;
    const again = () => get(origin, '/page.xml', { ...NAVIGATION, 'if-none-match': etag });
    assert.equal((await again()).status, 304);
    writeFileSync(join(site, 's.xsl'), showing('1'));
    assert.equal((await again()).text, '[1]');
  });

  await t.test('lets neither a request nor a transform out of the folder', async () => {
    for (const path of PATHS_OUT) assert.equal((await get(origin, path)).status, 404, path);
    const reading = async (url) => {
      writeFileSync(join(site, 'reads.xml'), page(url, 'reader.xsl'));
      return (await get(origin, '/reads.xml')).text;
    };
    assert.equal(await reading('within.xml'), '[café]');
    for (const url of [...PATHS_OUT, pathToFileURL(join(top, 'secret.xml')), other.origin])
      assert.equal(await reading(url), '[]', url);
    assert.equal((await get(origin, `${other.origin}/`)).status, 400);
    assert.deepEqual(other.asked, []);
  });

  await t.test('names no path of the server in a failure', async () => {
    const { status, text } = await get(origin, '/broken.xml');
    assert.equal(status, 500);
    assert.ok(text.includes(`${origin}/absent.xsl`) && !text.includes(top));
  });

  await t.test('does not answer to a public name', async () => {
    assert.equal((await get(origin, '/page.xml', { host: 'example.com' })).status, 403);
    assert.equal((await get(origin, '/page.xml', { host: 'localhost:1' })).status, 200);
  });
});

test('an endless stylesheet costs only its own requests their answers', async (t) => {
  const files = {
    'endless.xml': page('', 'endless.xsl'),
    'endless.xsl': ENDLESS,
    'page.xml': page(),
    's.xsl': showing('r'),
  };
  const { origin } = await serve(t, [folderOf(t, files), '--timeout', '3']);
  let answered = 0;
  const stuck = [1, 2].map(() => get(origin, '/endless.xml').finally(() => answered++));
  await pause(100);
  assert.deepEqual([(await get(origin, '/page.xml')).text, answered], ['[café]', 0]);
  for (const { text } of await Promise.all(stuck))
    assert.match(text, /longer than the timeout of 3 s/);
  assert.equal((await get(origin, '/page.xml')).text, '[café]');
});

test('a file is opened in a browser, from the folder that --root names', async (t) => {
  const folder = folderOf(t, {
    'records/a #1.xml': page('', '../s.xsl'),
    's.xsl': showing('$p', '<xsl:param name="p"/>'),
    browser: '#!/bin/sh\nprintf %s "$1" > "$0.tmp" && mv "$0.tmp" "$0.url"',
  });
  const BROWSER = join(folder, 'browser');
  chmodSync(BROWSER, 0o755);
  const args = [join(folder, 'records/a #1.xml'), '--open', '--root', folder, '-p', 'p=given'];
  const { address, origin } = await serve(t, args, { BROWSER });
  while (!existsSync(`${BROWSER}.url`)) await pause(20);
  assert.equal(readFileSync(`${BROWSER}.url`, 'utf8'), address);
  assert.equal((await get(origin, address.slice(origin.length))).text, '[given]');
});

test('a wrong call says what is wrong', async (t) => {
  const { port } = new URL((await listen(t, () => {})).origin);
  for (const [args, status, message] of [
    [[], 2, /one folder, file or URL/],
    [['absent'], 1, /absent: no such file/],
    [['.', '--port', 'http'], 2, /--port takes/],
    [['.', '--port', port], 1, /is in use/],
    [['.', '--limit', 'size=1'], 2, /no limit 'size'/],
    [['ftp://a.test/'], 2, /http: and https:/],
  ]) {
    const run = spawnSync(process.execPath, [COMMAND, 'serve', ...args], { timeout: 20_000 });
    assert.match(`${run.stderr}`, message);
    assert.equal(run.status, status);
  }
});
