import * as fontoxpath from 'xslt-understudy/fontoxpath';
import { load, provide } from './given.js';

provide({ ...fontoxpath, doc: await load('data.xml') });
