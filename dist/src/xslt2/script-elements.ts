// <script type="text/xsl">: a stylesheet whose result takes its place in the page.
import { PageResults } from '#engine';
import { refuse } from '../transform/arguments.js';
import type { Results } from '../transform/engine.js';
import type { CompileOptions, RunOptions } from '../transform/options.js';
import type { XdmError } from '../types.js';
import { Imported, optionFor } from './imported.js';

const SCRIPTS = 'script[type="text/xsl" i], script[type="application/xslt+xml" i]';

/** Marks a script that has run, since a page may load the library twice. */
const STARTED = Symbol.for('understudy.started');

/** In HTML a script holds XML as text; in XHTML it can hold the elements themselves. */
function contentOf(role: 'stylesheet' | 'source', element: Element): CompileOptions & RunOptions {
  const node = element.localName === 'script' ? element.firstElementChild : element;
  if (node) return optionFor(role, node);
  return { [`${role}Text`]: element.textContent?.trim(), [`${role}BaseUri`]: element.baseURI };
}

function sourceOf(address: string): RunOptions {
  if (!address.startsWith('#')) return optionFor('source', address);
  const element = document.getElementById(address.slice(1));
  if (!element) refuse(`the page has no element with the id '${address.slice(1)}'`, 'FODC0002');
  return contentOf('source', element);
}

async function transform(script: HTMLScriptElement): Promise<Results> {
  const { dataset, src } = script;
  const input = dataset.input ?? dataset.source;
  const initialMode = dataset.mode ?? dataset.initialMode;
  const initialTemplate = dataset.template ?? dataset.initialTemplate;
  const stylesheet = new Imported(
    src ? optionFor('stylesheet', src) : contentOf('stylesheet', script),
  );
  const run = (source: RunOptions) =>
    stylesheet.run({ ...source, initialMode, initialTemplate }, 'page', document);
  await stylesheet.load({});
  if (input) return run(sourceOf(input));
  if (initialMode || initialTemplate) return run({ sourceNode: document });
  return run({}).catch((error: XdmError) => {
    const lacksInitialTemplate = error.code === 'XTDE0040' && !error.uri;
    if (!lacksInitialTemplate) throw error;
    return run({ sourceNode: document });
  });
}

/** The scripts load side by side, and their results go in in the order of the page. */
export async function runScriptElements(): Promise<void> {
  const scripts = [...document.querySelectorAll<HTMLScriptElement>(SCRIPTS)];
  const jobs = scripts
    .filter((script) => !(STARTED in script))
    .map((script) => {
      Object.assign(script, { [STARTED]: true });
      return { script, outcome: Promise.allSettled([transform(script)]) };
    });
  for (const { script, outcome } of jobs) {
    try {
      const [settled] = await outcome;
      if (settled.status === 'rejected') throw settled.reason;
      PageResults.insert(settled.value, document, script);
      script.dispatchEvent(new Event('load'));
    } catch (error) {
      const { message } = error as Error;
      console.error(message);
      script.dispatchEvent(new ErrorEvent('error', { error, message }));
    }
  }
}
