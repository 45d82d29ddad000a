import { load } from './load.js';

export async function showCatalogue(target: HTMLElement): Promise<void> {
  const [source, stylesheet] = await Promise.all([load('catalogue.xml'), load('catalogue.xsl')]);
  const processor = new XSLTProcessor();
  processor.importStylesheet(stylesheet);
  const render = () => target.replaceChildren(processor.transformToFragment(source, document));

  target.addEventListener('click', (event) => {
    const button = (event.target as Element).closest('button');
    if (!button) return;
    const reverses = button.matches('[aria-sort=ascending] > *');
    processor.setParameter(null, 'by', button.value);
    processor.setParameter(null, 'order', reverses ? 'descending' : 'ascending');
    render();
    target.querySelector<HTMLElement>('[aria-sort] > button')?.focus();
  });
  render();
}
