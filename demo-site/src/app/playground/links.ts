// A link holds a whole draft in its fragment, which is never sent to a server.
import { LANGUAGES } from '../engine/job.js';
import { type Draft, loadExample } from './drafts.js';

/** A short link can inflate to gigabytes. */
const LARGEST_DRAFT = 5_000_000;

export async function fragmentOf(draft: Draft): Promise<string> {
  const json = new Blob([JSON.stringify(draft)]).stream();
  const packed = await new Response(
    json.pipeThrough(new CompressionStream('deflate')),
  ).arrayBuffer();
  const base64 = btoa(
    Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(''),
  );
  return `#draft=${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

function bounded(): TransformStream<Uint8Array, Uint8Array> {
  let size = 0;
  return new TransformStream({
    transform(chunk, output) {
      size += chunk.length;
      if (size > LARGEST_DRAFT) throw new RangeError('The draft is too large.');
      output.enqueue(chunk);
    },
  });
}

async function unpack(packed: string): Promise<Partial<Draft> | null> {
  const binary = atob(packed.replaceAll('-', '+').replaceAll('_', '/'));
  const bytes = new Blob([Uint8Array.from(binary, (char) => char.charCodeAt(0))]).stream();
  const json = bytes.pipeThrough(new DecompressionStream('deflate')).pipeThrough(bounded());
  return new Response(json).json();
}

/** Null if the fragment has neither a draft nor the name of an example. */
export async function draftIn(fragment: string): Promise<Draft | null> {
  const fields = new URLSearchParams(fragment.slice(1));
  const [example, packed] = [fields.get('example'), fields.get('draft')];
  if (example !== null) return loadExample(example);
  if (packed === null) return null;
  const { language, program, source } = (await unpack(packed).catch(() => null)) ?? {};
  if (
    language &&
    LANGUAGES.includes(language) &&
    typeof program === 'string' &&
    typeof source === 'string'
  ) {
    return { language, program, source };
  }
  throw new Error('This link is damaged, or was cut short.');
}
