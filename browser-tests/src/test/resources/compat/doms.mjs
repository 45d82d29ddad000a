// The DOMs of Node, behind the two operations that the cases need.
import { JSDOM } from 'jsdom';
import { parseXmlDocument, serializeToWellFormedString } from 'slimdom';
import { inWindow } from './observe.mjs';

/** Like xmldom, which has no links from one element to the next. */
function withoutElementLinks({ window }) {
  for (const { prototype } of [window.Document, window.Element, window.CharacterData]) {
    delete prototype.firstElementChild;
    delete prototype.nextElementSibling;
  }
  return window;
}

export const doms = {
  minimal: inWindow(withoutElementLinks(new JSDOM())),
  slimdom: { parse: parseXmlDocument, serialize: serializeToWellFormedString },
  jsdom: inWindow(new JSDOM().window),
};
