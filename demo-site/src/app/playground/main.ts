import type { Language } from '../engine/job.js';
import { Runner } from '../engine/runner.js';
import { find } from '../shared/dom.js';
import { type Draft, loadExample, PROGRAMS, SOURCE_PATH } from './drafts.js';
import { Editor } from './editor.js';
import { draftIn, fragmentOf } from './links.js';
import { showOutcome, showRunning } from './result.js';

const SECONDS_ALLOWED = 5;
const TYPING_PAUSE_MS = 250;

const runner = new Runner(SECONDS_ALLOWED);
const program = new Editor(find('#program'), 'Stylesheet, expression or query', runSoon);
const source = new Editor(find('#source'), 'Source XML', runSoon);
const notice = find('#notice');
/** Each language keeps its text while another is in view. */
const drafts = new Map<Language, Draft>();
let language: Language = 'xslt1';
let timer: number | undefined;

function currentDraft(): Draft {
  return { language, program: program.text, source: source.text };
}

function runSoon(): void {
  notice.textContent = '';
  clearTimeout(timer);
  timer = setTimeout(run, TYPING_PAUSE_MS);
}

async function run(): Promise<void> {
  const draft = currentDraft();
  drafts.set(language, draft);
  const { path } = PROGRAMS[language];
  showRunning();
  const outcome = await runner.run({
    language,
    files: new Map([
      [path, draft.program],
      [SOURCE_PATH, draft.source],
    ]),
    program: path,
    source: draft.source.trim() ? SOURCE_PATH : undefined,
  });
  if (!outcome) return;
  const { failure } = outcome;
  program.mark(failure?.path === path ? failure : undefined);
  source.mark(failure?.path === SOURCE_PATH ? failure : undefined);
  showOutcome(outcome, language !== 'xpath');
}

function open(draft: Draft): void {
  if (drafts.size) drafts.set(language, currentDraft());
  language = draft.language;
  find<HTMLInputElement>(`#language [value=${language}]`).checked = true;
  find('#program-title').textContent = PROGRAMS[language].title;
  find('#program-name').textContent = PROGRAMS[language].path;
  find('#source-name').textContent = SOURCE_PATH;
  program.open(draft.program, language.startsWith('xslt') ? 'xml' : 'xquery');
  source.open(draft.source, 'xml');
  void run();
}

async function openLanguage(chosen: Language): Promise<void> {
  const draft = drafts.get(chosen) ?? (await loadExample(PROGRAMS[chosen].example));
  // The visitor may have chosen again while the example loaded.
  if (find<HTMLInputElement>('#language :checked').value === chosen) open(draft);
}

async function openLink(): Promise<void> {
  const draft = await draftIn(location.hash).catch((error: Error) => {
    notice.textContent = error.message;
  });
  if (draft) open(draft);
  else if (!drafts.size) await openLanguage(language);
}

async function share(): Promise<void> {
  history.replaceState(null, '', await fragmentOf(currentDraft()));
  try {
    await navigator.clipboard.writeText(location.href);
    notice.textContent = 'Link copied.';
  } catch {
    notice.textContent = 'The link is in the address bar.';
  }
}

find('#language').addEventListener('change', ({ target }) =>
  openLanguage((target as HTMLInputElement).value as Language),
);
find('#share').addEventListener('click', share);
addEventListener('hashchange', openLink);
await openLink();
