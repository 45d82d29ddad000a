import { api, provide } from './given.js';

provide({ ...api, session: { user: { name: 'Ada' } } });
