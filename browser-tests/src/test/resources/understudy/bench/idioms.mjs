// Runs the jobs on standard input in one process, and prints each one's result and processor time.
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';

const { query, transform } = await import(pathToFileURL(process.argv[2]));
const { sources, jobs } = JSON.parse(readFileSync(0, 'utf8'));
for (const { language, code } of jobs) {
  for (const sourceText of sources) {
    const start = process.cpuUsage();
    const { principalResult } = await (language === 'query'
      ? query({ queryText: code, sourceText })
      : transform({ stylesheetText: code, sourceText, xsltVersion: language }));
    const { user, system } = process.cpuUsage(start);
    console.log(JSON.stringify({ result: principalResult, millis: (user + system) / 1000 }));
  }
}
