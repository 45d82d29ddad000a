import { api, provide } from './given.js';

provide(api);
document.body.innerHTML = '<div id="viewer"></div>';
