// The playground's third panel.
import { describe, type Outcome } from '../engine/job.js';
import { find } from '../shared/dom.js';
import { duration } from '../shared/format.js';
import { pageOfText, shortened, show, textPage } from '../shared/preview.js';
import { Editor } from './editor.js';

/** A longer result would stall the tab while it is laid out. */
const LONGEST_PAGE = 2_000_000;

const text = new Editor(find('#text'), 'The result as source');

find('#view').addEventListener('change', ({ target }) => {
  const asPage = (target as HTMLInputElement).value === 'page';
  find('#page').hidden = !asPage;
  find('#text').hidden = asPage;
});

export function showRunning(): void {
  find('#status').textContent = 'Running…';
}

/** A failure leaves the last result in view, since most are passing states of typing. */
export function showOutcome(outcome: Outcome, isMarkup: boolean): void {
  find('#failure').textContent = outcome.failure ? shortened(describe(outcome.failure)) : '';
  find('#messages').textContent = shortened(outcome.messages.join('\n'));
  find('#status').textContent = outcome.failure
    ? 'Failed'
    : `Done in ${duration(outcome.milliseconds)}`;
  if (outcome.failure) return;
  const { result } = outcome;
  show(
    isMarkup && result.length <= LONGEST_PAGE ? pageOfText(result) : textPage(result),
    find('#page'),
  );
  text.open(shortened(result), 'xml');
}
