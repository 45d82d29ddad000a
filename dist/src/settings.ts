import { newSettings } from '#engine';
import type { Settings } from './bridge.js';

/** The one set of settings that every part of a bundle shares. */
export const settings: Settings = newSettings();
