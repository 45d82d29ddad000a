// Runs first in every frame, so it does next to nothing until XSLT is asked for.
import { engine } from '../extension/engine.js';
import { takeXmlPage } from '../extension/xml-page.js';
import { install } from '../install.js';
import { stylesheetInstruction } from '../page/head-start.js';
import { defineXSLTProcessor } from '../xslt-processor.js';

if (!('XSLTProcessor' in globalThis)) {
  install(defineXSLTProcessor({ newProcessor: () => engine().settings.newProcessor() }), true);
  const instruction = stylesheetInstruction(document);
  if (instruction) takeXmlPage(instruction);
}
