import { readFileSync } from 'node:fs';
import { parseXmlDocument } from 'slimdom';
import * as api from 'xslt-understudy';

const xml = readFileSync('catalogue.xml', 'utf8');
const main =
  '<stylesheet version="1.0" xmlns="http://www.w3.org/1999/XSL/Transform"><import href="catalogue.xsl"/></stylesheet>';

Object.assign(globalThis, api, {
  readFileSync,
  xml,
  source: parseXmlDocument(xml),
  stylesheetDocument: parseXmlDocument(main),
  store: new Map([['app:/main.xsl', readFileSync('catalogue.xsl')]]),
});
