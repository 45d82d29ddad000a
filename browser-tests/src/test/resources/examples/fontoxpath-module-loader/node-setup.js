import { readFileSync } from 'node:fs';
import { parseXmlDocument } from 'slimdom';

globalThis.doc = parseXmlDocument(readFileSync('data.xml', 'utf8'));
