// The departures from Chrome in docs/xslt-processor.md. Each `removeCause` edits a case so that the
// departure cannot show. Where the edit itself shows in results, `blur` hides just that. A
// departure that is only a way of writing the same result has no edit, and `blur` alone.
import { element, elementsOf, xsl } from './trees.mjs';

const named = (tree, name) => [...elementsOf(tree)].filter((node) => node.name === name);

function replaceInValues(nodes, pattern, replacement, only) {
  for (const { attributes } of nodes)
    for (const [name, value] of Object.entries(attributes))
      if (typeof value === 'string' && (!only || name === only))
        attributes[name] = value.replace(pattern, replacement);
}

function replaceElements(tree, name, replace) {
  for (const node of [...elementsOf(tree)])
    node.children = node.children.flatMap((child) =>
      child.name === name ? replace(child) : child,
    );
}

/** Leaves only the namespace and the local part of each name. */
const withoutPrefixes = (text) =>
  text
    .replace(/ xmlns(:[\w-]+)?=\\?"[^"]*"/g, '')
    .replace(/(?<=[}\s</])[\w-]+:(?=[\w-]+([=\s>]|$))/g, '');

const withoutMark = (text) => text.replace(/§|%C2%A7/g, '').replace(/\n\d+ #text ""/g, '');
const isElement = ({ name }) => name !== undefined && name[0] !== '#';
const inUnion = (pattern) => new RegExp(`(?<=\\|.*)${pattern}|${pattern}(?=.*\\|)`, 'g');

export const departures = {
  "document('') is always the stylesheet": {
    removeCause(one) {
      if (/document ?\(/.test(JSON.stringify(one.stylesheet)))
        one.stylesheetStyle = 'parsed elsewhere';
    },
  },
  'a carriage return arrives as it is': {
    removeCause({ source }) {
      for (const node of elementsOf(source))
        node.children = node.children.map((child) => child.replace?.(/\r\n?/g, '\n') ?? child);
    },
  },
  'a processing instruction keeps a no-break space': {
    removeCause({ stylesheet }) {
      for (const node of named(stylesheet, 'xsl:processing-instruction'))
        node.children = node.children.map((child) => child.replaceAll?.('\u00a0', '§') ?? child);
    },
    blur: (text) => text.replaceAll('§', '\u00a0'),
  },
  'xml:space is honoured under xsl:strip-space': {
    removeCause({ stylesheet, source }) {
      if (named(stylesheet, 'xsl:strip-space').length > 0)
        replaceInValues(elementsOf(source), 'preserve', 'preservf', 'xml:space');
    },
    blur: (text) => text.replaceAll('preservf', 'preserve'),
  },
  'id() finds attributes named id': {
    removeCause({ stylesheet, source }) {
      if (!/\bid ?\(/.test(JSON.stringify(stylesheet))) return;
      replaceInValues(elementsOf(stylesheet), /@id\b/g, '@ie');
      for (const node of elementsOf(source))
        node.attributes = Object.fromEntries(
          Object.entries(node.attributes).map(([name, value]) => [
            name === 'id' ? 'ie' : name,
            value,
          ]),
        );
    },
    blur: (text) => text.replaceAll('ie', 'id'),
  },
  'lang and case-order work on every key': {
    removeCause({ stylesheet }) {
      for (const { children } of elementsOf(stylesheet))
        children
          .filter(({ name }) => name === 'xsl:sort')
          .forEach(({ attributes }, index) => {
            for (const name of ['lang', 'case-order'])
              if (index > 0 || attributes[name]?.includes('{')) delete attributes[name];
          });
    },
  },
  "a parameter's namespace counts where it is declared": {
    removeCause({ stylesheet, parameters }) {
      if (named(stylesheet, 'xsl:param').some(({ attributes }) => attributes.name === 'p:g'))
        for (const parameter of parameters) if (parameter[1] === 'g') parameter[0] = null;
    },
  },
  'a zero-digit beyond ASCII works': {
    removeCause({ stylesheet }) {
      replaceInValues(named(stylesheet, 'xsl:decimal-format'), /[^ -~]/, 'a', 'zero-digit');
    },
    blur: (text) =>
      text.replace(/[٠-٩]/g, (digit) => String.fromCharCode(digit.charCodeAt(0) - 0x660 + 0x61)),
  },
  'Greek numbering works': {
    removeCause({ stylesheet }) {
      replaceInValues(named(stylesheet, 'xsl:number'), /α/g, 'x', 'format');
    },
  },
  'the grouping of xsl:number works as a value template': {
    removeCause({ stylesheet }) {
      replaceInValues(named(stylesheet, 'xsl:number'), /\{.*/, '', 'grouping-size');
    },
  },
  'xsl:number makes no empty text node': {
    removeCause({ stylesheet }) {
      replaceElements(stylesheet, 'xsl:number', (number) => [number, xsl('text', {}, '§')]);
    },
    blur: withoutMark,
  },
  'xsl:apply-imports leaves the current node alone': {
    removeCause({ stylesheet }) {
      replaceElements(stylesheet, 'xsl:apply-imports', (call) => xsl('if', { test: '1' }, call));
    },
  },
  "an attribute's prefix leaves other names alone": {
    removeCause({ stylesheet }) {
      named(stylesheet, 'xsl:attribute').forEach((node, index) => {
        if (node.attributes.namespace) replaceInValues([node], /^[pq]:/, `own${index}:`, 'name');
      });
    },
    blur: withoutPrefixes,
  },
  'an element named with a reserved prefix is kept': {
    removeCause({ stylesheet }) {
      replaceInValues(named(stylesheet, 'xsl:element'), /^xml(ns)?:/, '', 'name');
    },
    blur: withoutPrefixes,
  },
  'namespace declarations have an order of their own': {
    blur: (text) =>
      text.replace(/( xmlns(:[\w-]+)?=\\"[^"]*")+/g, (run) => run.split(' ').sort().join(' ')),
  },
  'unescaped text has a CDATA section of its own': {
    blur: (text) => text.replace(/(?<=^(\d+) #cdata-section ".*)"\n\1 #cdata-section "/gm, ''),
  },
  "a namespace node leaves its element's name alone": {
    removeCause({ stylesheet, source }) {
      if (!JSON.stringify(stylesheet).includes('namespace::')) return;
      for (const { attributes } of named(stylesheet, 'xsl:element')) {
        const declaration = `xmlns:${attributes.name?.split(':')[0]}`;
        const uri = stylesheet.attributes[declaration];
        if (uri) replaceInValues(elementsOf(source), /.+/, uri, declaration);
      }
    },
  },
  'an imported alias changes declarations too': {
    removeCause({ stylesheet }) {
      for (const { attributes } of named(stylesheet, 'xsl:import'))
        if (attributes.href?.name)
          replaceElements(attributes.href, 'xsl:namespace-alias', () => []);
    },
    blur: withoutPrefixes,
  },
  'an attribute pattern without a prefix matches in no namespace': {
    removeCause({ stylesheet }) {
      const step = /(@|attribute::)\w+(?![\w:(])/g;
      replaceInValues(elementsOf(stylesheet), step, '$&[not(namespace-uri())]', 'match');
    },
  },
  'data in xsl:transform keeps its white space': {
    removeCause({ stylesheet }) {
      if (JSON.stringify(stylesheet).includes("document('')"))
        for (const module of named(stylesheet, 'xsl:transform')) module.name = 'xsl:stylesheet';
    },
  },
  'an alias to or from no namespace works': {
    removeCause({ stylesheet }) {
      for (const module of elementsOf(stylesheet))
        if (!module.attributes.xmlns)
          module.children = module.children.filter(
            ({ name, attributes }) =>
              name !== 'xsl:namespace-alias' || !Object.values(attributes).includes('#default'),
          );
    },
    changesBoth: true,
  },
  'namespace nodes are in document order': {
    removeCause({ stylesheet }) {
      for (const node of elementsOf(stylesheet)) {
        const isKept = /variable|param/.test(node.name);
        replaceInValues([node], isKept ? /namespace::/g : inUnion('namespace::'), '@');
      }
    },
    changesBoth: true,
  },
  'what follows an element comes after its descendants': {
    removeCause({ source }) {
      for (const node of [...elementsOf(source)])
        node.children = node.children.flatMap((child) =>
          child.children?.some(isElement) ? [child, element('end')] : child,
        );
    },
    changesBoth: true,
  },
  'exclude-result-prefixes moves no declaration': {
    removeCause({ stylesheet }) {
      const nodes = [...elementsOf(stylesheet)];
      const declares = ({ attributes }) =>
        !attributes['xmlns:xsl'] && (attributes['xmlns:p'] || attributes['xmlns:q']);
      for (const { attributes } of nodes) {
        delete attributes['xsl:exclude-result-prefixes'];
        if (nodes.some(declares)) delete attributes['exclude-result-prefixes'];
      }
    },
    blur: withoutPrefixes,
  },
  "the text of an HTML page's script stays text": {
    removeCause({ source, sourceStyle }) {
      if (sourceStyle === 'page') for (const script of named(source, 'script')) script.name = 'b';
    },
    changesBoth: true,
  },
  "white space in an HTML page's attributes arrives as it is": {
    removeCause({ source, sourceStyle }) {
      if (sourceStyle === 'page') replaceInValues(elementsOf(source), /[\t\n\r]/g, ' ');
    },
  },
  "document('') is the module as it is written": {
    removeCause({ stylesheet }) {
      if (!JSON.stringify(stylesheet).includes("document('')")) return;
      for (const node of elementsOf(stylesheet)) {
        node.children = node.children.filter(({ name }) => !/^#|^xsl:text/.test(name));
        if (!node.name.startsWith('xsl:') && !node.name.startsWith('p:data'))
          node.children = node.children.filter((child) => child.name || child.trim());
        if (node.attributes.href?.name)
          replaceInValues(elementsOf(node.attributes.href), /document\(''\)/g, '(/..)');
      }
    },
    changesBoth: true,
  },
  'a processing instruction without data has no space': {
    removeCause({ stylesheet }) {
      for (const { children } of named(stylesheet, 'xsl:processing-instruction'))
        if (children.length > 0) children.push('§');
    },
    blur: withoutMark,
  },
  "an alias leaves an attribute's namespace alone": {
    removeCause({ stylesheet }) {
      if (named(stylesheet, 'xsl:namespace-alias').length === 0) return;
      replaceInValues(named(stylesheet, 'xsl:attribute'), /^[pq]:/, '', 'name');
      for (const { attributes } of elementsOf(stylesheet))
        if ('p:k' in attributes) delete attributes['q:k'];
    },
    changesBoth: true,
  },
  'a pattern matches what its path selects': {
    removeCause({ stylesheet }) {
      for (const name of ['match', 'count', 'from']) {
        replaceInValues(
          elementsOf(stylesheet),
          /(?<=(@|attribute::)[\w*:]+)\[.*?\](?= \||$)/g,
          '',
          name,
        );
        replaceInValues(elementsOf(stylesheet), /(?<=\*|node\(\))\/\//g, '/', name);
      }
    },
    changesBoth: true,
  },
  'the nodes of a document stay together': {
    removeCause({ stylesheet }) {
      const nodes = [...elementsOf(stylesheet)];
      const values = nodes.flatMap(({ attributes }) => Object.values(attributes));
      for (const variable of nodes.filter(({ name }) => /variable|param/.test(name))) {
        const isUnited = (value) =>
          value.includes?.('|') && value.includes(`$${variable.attributes.name}`);
        if (values.some(isUnited)) replaceInValues([variable], /document\(''\)/g, '(/..)');
      }
      replaceInValues(elementsOf(stylesheet), inUnion("document\\(''\\)"), '(/..)');
      replaceInValues(elementsOf(stylesheet), inUnion('exsl:node-set'), 'id');
    },
    changesBoth: true,
  },
};
