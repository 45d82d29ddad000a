import { api, provide } from './given.js';

provide({ ...api, element: document.body, order: { items: [{ price: 4 }] } });
