// Decides what to tell a visitor about a job.
import { fileAt, withPaths } from '../engine/addresses.js';
import { describe, type Job, type Outcome } from '../engine/job.js';
import { counted } from '../shared/format.js';
import { pageOfDocument, pageOfText, textPage } from '../shared/preview.js';
import { type Comparison, compare } from './comparison.js';
import { differences } from './differences.js';
import type { Report } from './report.js';

const MOST_DIFFERENCES = 50;
const CAVEAT =
  ' The stylesheet computes addresses for document(), and this page may have failed to give the browser those files.';

function agreement({ ours, native, isApproximate }: Comparison): Report {
  const found = differences(ours.result, native.result, MOST_DIFFERENCES);
  if (!found.length) {
    const detail = 'Understudy and this browser’s XSLT made the same document, node for node.';
    return { tone: 'good', headline: 'The results are the same', detail };
  }
  const more = found.length === MOST_DIFFERENCES ? ' or more' : '';
  return {
    tone: 'mixed',
    headline: `The results differ in ${counted(found.length, 'place')}${more}`,
    detail: `They are listed under the two pages.${isApproximate ? CAVEAT : ''}`,
    differences: found,
  };
}

function alone(outcome: Outcome, remark: string): Report {
  if (outcome.failure) {
    const detail = `${describe(outcome.failure)} ${remark}`.trim();
    return { tone: 'bad', headline: 'Understudy could not run it', detail };
  }
  const ours = { page: pageOfText(outcome.result), milliseconds: outcome.milliseconds };
  return { tone: 'good', headline: 'It runs in Understudy', detail: remark, ours };
}

async function beside({ language, files, source }: Job, outcome: Outcome): Promise<Report> {
  if (outcome.failure || !source) return alone(outcome, '');
  if (language !== 'xslt1') return alone(outcome, 'No browser has XSLT 3.0 to compare it with.');
  const comparison = await compare(files, source, outcome.references);
  if (typeof comparison === 'string') return alone(outcome, comparison);
  const { ours, native } = comparison;
  return {
    ...agreement(comparison),
    ours: { page: pageOfDocument(ours.result), milliseconds: ours.milliseconds },
    native: { page: pageOfDocument(native.result), milliseconds: native.milliseconds },
  };
}

export async function judge(job: Job, outcome: Outcome): Promise<Report> {
  const report = await beside(job, outcome);
  // XSLT 1.0 goes on without a DTD or a document() that it cannot load.
  const missing = outcome.references.filter(({ url }) => !fileAt(url, job.files));
  if (outcome.failure || !missing.length) return report;
  const paths = missing.map(({ url }) => withPaths(url)).join(', ');
  return {
    ...report,
    tone: 'mixed',
    detail: `${report.detail} It ran without ${paths}, which you can still add.`,
  };
}

/** For XML that was only copied, for want of a stylesheet. */
export function view(outcome: Outcome): Report {
  if (outcome.failure) {
    return { tone: 'bad', headline: 'The XML cannot be read', detail: describe(outcome.failure) };
  }
  const detail = 'It is shown as it is. Add a stylesheet to transform it.';
  return {
    tone: 'neutral',
    headline: 'The XML is well-formed',
    detail,
    ours: { page: textPage(outcome.result) },
  };
}
