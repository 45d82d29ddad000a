// Runs generated cases in the browser's own XSLTProcessor and in the polyfill's, in one page.
import { generate, run } from './cases.mjs';
import { departures } from './departures.mjs';
import { shrink } from './shrink.mjs';
import { toXml } from './trees.mjs';

const UNEXPLAINED = 'unexplained';

/**
 * A departure explains a difference if taking its cause out of the case changes the result of
 * just one of the two processors, and the results then agree. It can take several departures.
 */
function verdictOn(one, runBoth) {
  let [chrome, ours] = runBoth(one);
  if (chrome === ours) return chrome === null ? 'no result in either' : 'same result';
  if (chrome === null) return 'departure: Chrome gave no result';
  let current = one;
  for (const [name, { removeCause, blur = String, changesBoth }] of Object.entries(departures)) {
    if (!removeCause) {
      if (blur(`${chrome}`) === blur(`${ours}`)) return `departure: ${name}`;
      continue;
    }
    const edited = structuredClone(current);
    removeCause(edited);
    if (JSON.stringify(edited) === JSON.stringify(current)) continue;
    const [newChrome, newOurs] = runBoth(edited);
    const kept = (before, after) => blur(`${before}`) === blur(`${after}`);
    if (!changesBoth && !kept(chrome, newChrome) && !kept(ours, newOurs)) continue;
    if (newChrome === newOurs || newChrome === null) return `departure: ${name}`;
    [current, chrome, ours] = [edited, newChrome, newOurs];
  }
  return UNEXPLAINED;
}

function report(seed, one, [chrome, ours]) {
  const { stylesheet, source, ...settings } = one;
  return [
    `seed ${seed}: ${JSON.stringify(settings)}`,
    toXml(stylesheet),
    toXml(source),
    `Chrome: ${chrome?.replaceAll('\n', ' | ')}`,
    `Understudy: ${ours?.replaceAll('\n', ' | ')}`,
  ].join('\n');
}

/** The count of each verdict, and the first unexplained differences, shrunk. */
export function compare(processors, firstSeed, count, mostReports) {
  const runBoth = (one) => processors.map((Processor) => run(Processor, one));
  const verdicts = {};
  const reports = [];
  for (let seed = firstSeed; seed < firstSeed + count; seed++) {
    const one = generate(seed);
    const verdict = verdictOn(one, runBoth);
    verdicts[verdict] = (verdicts[verdict] ?? 0) + 1;
    if (verdict === UNEXPLAINED && reports.length < mostReports) {
      const small = shrink(one, (smaller) => verdictOn(smaller, runBoth) === UNEXPLAINED);
      reports.push(report(seed, small, runBoth(small)));
    }
  }
  return { verdicts, reports };
}
