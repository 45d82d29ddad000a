import { startScript } from '../script.js';
import { startFrameless } from '../select/script.js';
import { startXslt3 } from '../xslt2/script.js';
import * as api from './standard.js';

declare const define: (((factory: () => unknown) => void) & { amd?: unknown }) | undefined;

const Understudy = { ...api };
Object.assign(globalThis, { Understudy });
if (typeof define === 'function' && define.amd) define(() => Understudy);
startFrameless();
startXslt3();
// Bindings and XSLT 3.0 elements start without a call, so a result cannot wait for one.
startScript(null);
