import { load } from './load.js';

export async function showChart(target: HTMLElement): Promise<void> {
  const processor = new XSLTProcessor();
  processor.importStylesheet(await load('chart.xsl'));
  target.append(processor.transformToFragment(await load('catalogue.xml'), document));
}
