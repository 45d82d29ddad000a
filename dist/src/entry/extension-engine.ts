// The extension's engine. The build makes it the body of a function, which runs only on demand.
import { ExtensionPages } from '#engine';
import type { Engine } from '../extension/engine.js';
import { readLocalFile } from '../extension/local-files.js';
import { inheritEncoding } from '../page/inherit-encoding.js';
import { settings } from '../settings.js';

/** That function's parameter. */
declare const offerEngine: (engine: Engine) => void;

offerEngine({
  settings,
  showPage(placeholder) {
    const readFile = location.protocol === 'file:' ? readLocalFile : null;
    ExtensionPages.start(settings, placeholder, inheritEncoding, readFile);
  },
});
