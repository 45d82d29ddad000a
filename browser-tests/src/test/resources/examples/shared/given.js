// Helps a page's setup to provide what its examples take for granted.
import * as api from 'xslt-understudy';

export const parse = (text) => new DOMParser().parseFromString(text, 'text/xml');
export const load = async (url) => parse(await (await fetch(url)).text());
export const provide = (values) => Object.assign(globalThis, values);
export { api };
