// Prints the scenes of this folder as JSON, for SceneTest. A content becomes a list of replies, of which the last is repeated.
import { existsSync, readdirSync, readFileSync } from 'node:fs';

const TYPES = {
  js: 'text/javascript',
  css: 'text/css',
  html: 'text/html',
  xsl: 'text/xsl',
  svg: 'image/svg+xml',
};

function reply(file, content) {
  const {
    body,
    type,
    status = 200,
    delay = 0,
    headers,
  } = content.body === undefined ? { body: content } : content;
  const contentType = type ?? TYPES[file.split('.').pop()] ?? 'application/xml';
  return {
    status,
    delay,
    headers: { 'Content-Type': contentType, ...headers },
    body: Buffer.from(body).toString('latin1'),
  };
}

const all = [];
for (const source of readdirSync(import.meta.dirname).filter((name) =>
  /^(?!list\.).*\.mjs$/.test(name),
)) {
  const { scenes = {} } = await import(`./${source}`);
  const kind = source.replace('.mjs', '');
  const recording = new URL(`${kind}-native.json`, import.meta.url);
  const notes = existsSync(recording) ? JSON.parse(readFileSync(recording, 'utf8')) : {};
  for (const [name, contents] of Object.entries(scenes)) {
    const files = Object.entries(contents).map(([file, content]) => [
      file,
      (typeof content === 'function' ? [content(), content()] : [content]).map((each) =>
        reply(file, each),
      ),
    ]);
    all.push({ kind, name, notes: notes[name] ?? [], files: Object.fromEntries(files) });
  }
}
console.log(JSON.stringify(all));
