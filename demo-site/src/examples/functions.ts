import { load } from './load.js';

const LIGHTING = `
  let $products := //product[@aisle = 'Lighting']
  return list($products ! string(), $locale) || ': ' || pounds(sum($products/@price), $locale)`;

export async function showTotal(locales: HTMLSelectElement, output: HTMLElement): Promise<void> {
  Frameless.addFunctions({
    list: (names: string[], locale: string) => new Intl.ListFormat(locale).format(names),
    pounds: (amount: number, locale: string) =>
      amount.toLocaleString(locale, { style: 'currency', currency: 'GBP' }),
  });

  const catalogue = await load('catalogue.xml');
  const render = () => {
    const variables = { locale: locales.value };
    output.textContent = `${Frameless.select(LIGHTING, catalogue, { variables })}`;
  };
  locales.addEventListener('change', render);
  render();
}
