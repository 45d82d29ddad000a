// A case: two trees, how their DOMs are made, the parameters, and the method that is called.
import { describe } from '../describe.mjs';
import { makeMistake } from './mistakes.mjs';
import { chance, maybe, pick, reseed, several, word } from './random.mjs';
import { source, text } from './sources.mjs';
import { stylesheet } from './stylesheets.mjs';
import { elementsOf, STYLES, toDocument } from './trees.mjs';

export function generate(seed) {
  reseed(seed);
  const made = {
    stylesheet: stylesheet(),
    stylesheetStyle: maybe(0.1, 'plain', 'namespaced') ?? pick('parsed', 'parsed elsewhere'),
    source: source(),
    sourceStyle: maybe(0.35, ...STYLES, 'page') ?? 'parsed',
    sourceIsElement: chance(0.1),
    parameters: several(1, () => [maybe(0.1, 'urn:p') ?? null, word('g h p:g x'), text()]),
    result: pick('document', 'HTML fragment', 'XML fragment'),
  };
  if (chance(0.5))
    for (let count = pick(1, 1, 2, 3); count > 0; count--) makeMistake(made.stylesheet);
  return made;
}

const xmlOwner = document.implementation.createDocument(null, null);

/** A reference to a module that has no href takes Chromium's tab down. */
const crashes = (tree) =>
  [...elementsOf(tree)].some(
    ({ name, attributes }) => /^xsl:(import|include)$/.test(name) && !('href' in attributes),
  );

/** What a class of XSLTProcessor makes of a case, as text; null for no result. */
export function run(Processor, one) {
  const sheet = toDocument(one.stylesheet, one.stylesheetStyle);
  const whole = toDocument(one.source, one.sourceStyle);
  if (!sheet || !whole || crashes(one.stylesheet)) return null;
  const processor = new Processor();
  processor.importStylesheet(sheet);
  for (const parameter of one.parameters) processor.setParameter(...parameter);
  const node = one.sourceIsElement ? whole.documentElement : whole;
  return describe(
    one.result === 'document'
      ? processor.transformToDocument(node)
      : processor.transformToFragment(node, one.result === 'HTML fragment' ? document : xmlOwner),
  );
}
