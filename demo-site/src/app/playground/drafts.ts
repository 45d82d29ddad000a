// What a visitor edits, and the examples that it starts from.
import type { Language } from '../engine/job.js';

export interface Draft {
  language: Language;
  program: string;
  source: string;
}

type Example = [language: Language, programFile: string, sourceFile: string];

const EXAMPLES = new Map<string, Example>([
  ['catalogue', ['xslt1', 'catalogue.xsl', 'catalogue.xml']],
  ['chart', ['xslt1', 'chart.xsl', 'catalogue.xml']],
  ['grouping', ['xslt3', 'grouping.xsl', 'plays.xml']],
  ['genres', ['xpath', 'genres.xpath', 'plays.xml']],
  ['aisles', ['xquery', 'aisles.xq', 'catalogue.xml']],
]);

export const SOURCE_PATH = 'source.xml';

export const PROGRAMS = {
  xslt1: { title: 'Stylesheet', path: 'stylesheet.xsl', example: 'catalogue' },
  xslt3: { title: 'Stylesheet', path: 'stylesheet.xsl', example: 'grouping' },
  xpath: { title: 'Expression', path: 'expression.xpath', example: 'genres' },
  xquery: { title: 'Query', path: 'query.xq', example: 'aisles' },
} satisfies Record<Language, object>;

export async function loadExample(name: string): Promise<Draft> {
  const example = EXAMPLES.get(name);
  if (!example) throw new Error(`There is no example “${name}”.`);
  const [language, programFile, sourceFile] = example;
  const read = async (file: string) => (await fetch(`examples/${file}`)).text();
  const [program, source] = await Promise.all([read(programFile), read(sourceFile)]);
  return { language, program, source };
}
