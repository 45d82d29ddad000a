import { urlOf } from '../engine/addresses.js';
import type { Job, Language } from '../engine/job.js';
import { Runner } from '../engine/runner.js';
import { find } from '../shared/dom.js';
import { counted } from '../shared/format.js';
import { embedAssets } from './assets.js';
import { type Arrival, onArrival } from './intake.js';
import { type Report, showReport } from './report.js';
import { type Survey, survey } from './survey.js';
import { judge, view } from './verdict.js';

const SECONDS_ALLOWED = 60;

/** Stands in the list of stylesheets for the one that the document names. No path is empty. */
const NAMED = '';
/** Likewise for none. No path of a visitor's stylesheet starts with a dot. */
const NONE = '.copy.xsl';
const COPY = `
  <xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
    <xsl:output method="xml" indent="yes" omit-xml-declaration="yes"/>
    <xsl:template match="/"><xsl:copy-of select="."/></xsl:template>
  </xsl:stylesheet>`;

const runner = new Runner(SECONDS_ALLOWED);
const files = new Map<string, Blob>();
const documents = find<HTMLSelectElement>('#document');
const stylesheets = find<HTMLSelectElement>('#stylesheet');
const languages = find<HTMLSelectElement>('#language');
let found: Survey = { documents: [], namesStylesheet: new Set(), stylesheets: [] };
let latestJob: Job | undefined;

function say(tone: Report['tone'], headline: string, detail: string): void {
  showReport({ tone, headline, detail });
}

function cancel(): void {
  runner.cancel();
  latestJob = undefined;
}

async function check(): Promise<void> {
  const source = documents.value;
  if (!source) {
    cancel();
    return say('neutral', 'Now add an XML document', 'None of these files is one to transform.');
  }
  const job: Job = {
    language: languages.value as Language,
    files: new Map<string, Blob | string>([...files, [NONE, COPY]]),
    program: stylesheets.value || undefined,
    source,
  };
  latestJob = job;
  say('neutral', 'Running…', 'To stop it, choose “Start again”.');
  const outcome = await runner.run(job);
  if (!outcome) return;
  const report = job.program === NONE ? view(outcome) : await judge(job, outcome);
  for (const side of [report.ours, report.native]) {
    if (side) await embedAssets(side.page, files, urlOf(source));
  }
  if (job === latestJob) showReport({ ...report, messages: outcome.messages });
}

function offerStylesheets(): void {
  const named = found.namesStylesheet.has(documents.value);
  stylesheets.replaceChildren(
    ...(named ? [new Option('As the XML names it', NAMED)] : []),
    ...found.stylesheets.map((path) => new Option(path, path)),
    new Option('None: show the XML', NONE),
  );
}

/** Files add up, so that one that turns out to be missing can follow. */
async function receive(arrival: Arrival): Promise<void> {
  const previous = documents.value;
  for (const [path, file] of arrival) files.set(path, file);
  found = await survey(files);
  const isNew = new Set(arrival.map(([path]) => path));
  documents.replaceChildren(...found.documents.map((path) => new Option(path, path)));
  // A late XML file that names no stylesheet is likelier to be data for the chosen one.
  const keepsChoice = (path: string) =>
    found.namesStylesheet.has(previous) && !found.namesStylesheet.has(path);
  documents.value =
    found.documents.find((path) => isNew.has(path) && !keepsChoice(path)) ?? previous;
  offerStylesheets();
  find('#count').textContent = counted(files.size, 'file');
  find('#choice').hidden = false;
  await check();
  find('#verdict').scrollIntoView({ block: 'nearest' });
}

function showError(error: Error): void {
  say('bad', 'The files could not be checked', error.message);
}

onArrival((arrival) => arrival.then(receive).catch(showError));
documents.addEventListener('change', offerStylesheets);
find('#choice').addEventListener('change', () => check().catch(showError));
find('#clear').addEventListener('click', () => {
  cancel();
  files.clear();
  documents.replaceChildren();
  find('#choice').hidden = true;
  showReport(null);
  find('#files').focus();
});
