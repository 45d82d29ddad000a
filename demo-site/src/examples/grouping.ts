import { load } from './load.js';

export async function showGroups(target: HTMLElement): Promise<void> {
  const processor = new XSLT2Processor();
  await processor.importStylesheetURI('examples/grouping.xsl');
  target.append(processor.transformToFragment(await load('plays.xml')) ?? '');
}
