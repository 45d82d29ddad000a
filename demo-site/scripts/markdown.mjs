// Turns the manual's Markdown into the XML of src/pages.
import { Marked } from 'marked';

export const escaped = (text) => text.replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);

/** The anchor that GitHub gives a heading, so that the same links work in both places. */
function anchorOf(heading, taken) {
  const name = heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, '')
    .replaceAll(' ', '-');
  const count = taken.get(name) ?? 0;
  taken.set(name, count + 1);
  return count ? `${name}-${count}` : name;
}

const plainText = (tokens) =>
  tokens.map((token) => (token.tokens ? plainText(token.tokens) : token.text)).join('');

export class Markdown {
  #marked;

  /** `locate` gives the address on the site for a link's target; or nothing, if it is not there. */
  constructor(text, locate) {
    const anchors = new Map();
    this.#marked = new Marked({
      renderer: {
        heading({ tokens, depth }) {
          const id = anchorOf(plainText(tokens), anchors);
          return `<h${depth} id="${id}">${this.parser.parseInline(tokens)}</h${depth}>`;
        },
        code: ({ text, lang = '' }) =>
          `<listing${/^(xml|html)\b/.test(lang) ? '' : ' plain=""'}>${escaped(text)}</listing>`,
        link({ href, tokens }) {
          const [address, label] = [locate(href), this.parser.parseInline(tokens)];
          return address ? `<a href="${escaped(address)}">${label}</a>` : label;
        },
        image: ({ href, text }) => `<img src="${escaped(locate(href))}" alt="${escaped(text)}"/>`,
        html: ({ text }) => (text === '<br>' ? '<br/>' : escaped(text)),
        br: () => '<br/>',
        hr: () => '<hr/>',
      },
    });
    this.tokens = this.#marked.lexer(text);
  }

  get title() {
    return plainText(this.tokens.find(({ type }) => type === 'heading').tokens);
  }

  get summary() {
    return plainText(this.tokens.find(({ type }) => type === 'paragraph')?.tokens ?? []);
  }

  /** The first table after a heading. */
  tableUnder(heading) {
    const start = this.tokens.findIndex(({ type, text }) => type === 'heading' && text === heading);
    const table = start >= 0 && this.tokens.slice(start).find(({ type }) => type === 'table');
    if (!table) throw new Error(`"${this.title}" has no table under the heading "${heading}"`);
    return this.toXml([table]);
  }

  toXml(tokens = this.tokens) {
    return this.#marked.parser(tokens).replaceAll('&nbsp;', '&#160;');
  }
}
