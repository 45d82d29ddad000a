// xslt-worker.min.js. In a page it is the polyfill, so results need no second file on the host.
import { startScript } from '../script.js';
import { startWorker } from '../worker/service-worker.js';

if ('ServiceWorkerGlobalScope' in globalThis) startWorker();
else startScript(null);
