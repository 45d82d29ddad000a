declare function load(): typeof import('./whatwg.js', { with: { 'resolution-mode': 'import' }});
export = load;
