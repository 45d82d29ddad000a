import { type Loader, query, transform, type XdmError } from 'xslt-understudy';
import { fileAt, urlOf, withPaths } from './addresses.js';
import type { Failure, Job, Outcome, Reference } from './job.js';

/** The package's default would let a result fill the tab's memory. */
const LIMITS = { maxOutputSize: 100_000_000 };

/** `select` needs a DOM, which a worker lacks; and this way a result keeps its XPath types. */
const EVALUATE = `
  <xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
    <xsl:output method="adaptive" build-tree="no" omit-xml-declaration="yes"/>
    <xsl:param name="location"/>
    <xsl:variable name="source" as="node()?"><xsl:try select="."><xsl:catch/></xsl:try></xsl:variable>
    <xsl:variable name="prefixes" as="element()">
      <prefixes xmlns:xs="http://www.w3.org/2001/XMLSchema"
        xmlns:fn="http://www.w3.org/2005/xpath-functions"
        xmlns:map="http://www.w3.org/2005/xpath-functions/map"
        xmlns:array="http://www.w3.org/2005/xpath-functions/array"
        xmlns:math="http://www.w3.org/2005/xpath-functions/math">
        <xsl:copy-of select="$source/*/namespace::*[not(name() = ('xs', 'fn', 'map', 'array', 'math'))]"/>
      </prefixes>
    </xsl:variable>
    <xsl:template name="main">
      <xsl:evaluate xpath="unparsed-text($location)" context-item="$source" namespace-context="$prefixes"/>
    </xsl:template>
  </xsl:stylesheet>`;

function run({ language, program, source }: Job, loader: Loader) {
  const location = program && urlOf(program);
  const options = { sourceLocation: source && urlOf(source), loader, limits: LIMITS };
  if (language === 'xquery') return query({ ...options, queryLocation: location });
  if (language === 'xpath') {
    return transform({
      ...options,
      stylesheetText: EVALUATE,
      stylesheetParams: { location },
      initialTemplate: 'main',
    });
  }
  const xsltVersion = language === 'xslt1' ? '1.0' : '3.0';
  return transform({ ...options, stylesheetLocation: location, xsltVersion });
}

function failureOf(error: Partial<XdmError>, { language, program = '' }: Job): Failure {
  const { code = error.name ?? 'Error', uri = '', line = 0, expression = '', offset } = error;
  const description = withPaths(error.description ?? `${error.message}`);
  const path = withPaths(uri);
  // Such an error has its place in the expression, not in the stylesheet that evaluates it.
  return language === 'xpath' && error.instruction
    ? { code, description, path: program, line: expression.slice(0, offset).split('\n').length }
    : { code, description, path, line };
}

export async function execute(job: Job): Promise<Outcome> {
  const references: Reference[] = [];
  const loader: Loader = (url, { purpose }) => {
    references.push({ url, isStylesheet: purpose === 'module' });
    const file = fileAt(url, job.files);
    // To return nothing would have it fetched from the network.
    if (file === undefined) throw new Error('it is not among your files');
    return typeof file === 'string' ? file : new FileReaderSync().readAsArrayBuffer(file);
  };
  const start = performance.now();
  try {
    const { principalResult: result, messages } = await run(job, loader);
    const milliseconds = performance.now() - start;
    return { result, milliseconds, messages: messages.map(withPaths), references };
  } catch (thrown) {
    const error = thrown as XdmError & { messages?: string[] };
    const messages = error.messages?.map(withPaths) ?? [];
    return { failure: failureOf(error, job), messages, references };
  }
}

/** Workers have it, but TypeScript's DOM does not. */
declare class FileReaderSync {
  readAsArrayBuffer(blob: Blob): ArrayBuffer;
}
