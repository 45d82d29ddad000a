// Shows what a check found.
import { element, find } from '../shared/dom.js';
import { duration } from '../shared/format.js';
import { shortened, show } from '../shared/preview.js';
import type { Difference } from './differences.js';

export interface Shown {
  page: Document;
  milliseconds?: number;
}

export interface Report {
  tone: 'good' | 'mixed' | 'bad' | 'neutral';
  headline: string;
  detail: string;
  ours?: Shown;
  native?: Shown;
  differences?: Difference[];
  messages?: string[];
}

function showSide(name: 'our' | 'native', { page, milliseconds }: Shown): void {
  find(`#${name}-time`).textContent = milliseconds === undefined ? '' : duration(milliseconds);
  show(page, find(`#${name}-page`));
}

function row({ left, right }: Difference): HTMLElement {
  const cell = (lines: string[]) =>
    element('td', shortened(lines.join('\n')) || element('i', 'nothing'));
  return element('tr', cell(left), cell(right));
}

/** Null clears the report. */
export function showReport(report: Report | null): void {
  const { ours, native, differences = [], messages = [] } = report ?? {};
  const verdict = find('#verdict');
  verdict.dataset.tone = report?.tone;
  verdict.replaceChildren(
    ...(report ? [element('h2', report.headline), element('p', report.detail)] : []),
  );
  find('#sides').hidden = !ours;
  find('#native-side').hidden = !native;
  if (ours) showSide('our', ours);
  if (native) showSide('native', native);
  find('#differences').hidden = !differences.length;
  find('#difference-rows').replaceChildren(...differences.map(row));
  find('#messages').textContent = shortened(messages.join('\n'));
}
