// Runs from the repository's root, given TeaVM's output for Probe. Prints what each form observes.
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';

const script = (name) => import(pathToFileURL(`dist/scripts/tune/${name}.mjs`));
const [{ tune }, { nativeShortcuts }, { Program }] = await Promise.all(
  ['index', 'natives', 'program'].map(script),
);

async function observe(source) {
  const probe = await import(`data:text/javascript,${encodeURIComponent(source)}`);
  return { java: probe.java(), boundary: probe.boundary() };
}

function failureOf(action) {
  try {
    action();
  } catch (error) {
    return error.message;
  }
}

process.setUncaughtExceptionCaptureCallback((error) => {
  console.error(error.stack.replace(/data:text\S*/g, ''));
  process.exitCode = 1;
});
const source = readFileSync(process.argv[2], 'utf8');
console.log(
  JSON.stringify({
    raw: await observe(source),
    tuned: await observe(tune(source)),
    unmatched: nativeShortcuts(new Program(source)),
    onRenaming: failureOf(() => tune(source.replaceAll('$rt_isInstance', '$rt_is'))),
    onReflection: failureOf(() =>
      tune(source.replaceAll('[$rt_meta].name', '[$rt_meta].simpleName')),
    ),
  }),
);
