// $.doc('data.xml').xslt('page.xsl').appendTo('body')
import { select } from '../select/query.js';
import { web } from '../transform/platform.js';
import { Imported, type Input, optionFor } from './imported.js';

type Selection = ArrayLike<Node> & { pushStack(nodes: Node[]): Selection };

export type JQuery = ((node: unknown) => Selection) & { fn: object };

/** Where the documents of `$.doc` came from, which their DOM cannot say. */
const addresses = new WeakMap<Node, string>();

export function addJQueryPlugin($: JQuery): void {
  Object.assign($, {
    doc(location: string | URL): Selection {
      const uri = web.toUrl(location);
      const loaded = select('doc($uri)', null, { variables: { uri } }) as Document;
      addresses.set(loaded, uri);
      return $(loaded);
    },
  });
  Object.assign($.fn, {
    xslt(this: Selection, stylesheet: Input, stylesheetParams?: Record<string, unknown>) {
      const imported = new Imported(optionFor('stylesheet', stylesheet));
      const nodes = Array.from(this).flatMap((sourceNode) => {
        const options = { sourceNode, sourceBaseUri: addresses.get(sourceNode), stylesheetParams };
        return [...imported.runSync(options, 'html-by-default', document)[0].value.childNodes];
      });
      return this.pushStack(nodes);
    },
  });
}
