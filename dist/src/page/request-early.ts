// A script's entry imports this first, so that the stylesheet is on its way while the engine is evaluated.
import { type LoadedScript, requestStylesheet, stylesheetInstruction } from './head-start.js';

const tag = globalThis.document?.currentScript as LoadedScript | null | undefined;
const instruction = tag && stylesheetInstruction(document);
if (instruction) tag.headStart = requestStylesheet(instruction);
