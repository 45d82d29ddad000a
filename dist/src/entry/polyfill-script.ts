import { standBy } from '../page/stand-by.js';
import { startScript } from '../script.js';

startScript(standBy);
