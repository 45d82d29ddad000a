import { load, provide } from './given.js';

provide({ doc: await load('data.xml') });
