import { newSettings } from '#engine';
import { install } from '../install.js';
import { defineXSLTProcessor } from '../xslt-processor.js';

install(defineXSLTProcessor(newSettings()), false);
