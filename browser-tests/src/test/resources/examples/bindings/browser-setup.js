import { api, provide } from './given.js';

provide(api);
api.addRequestHandler({
  canRequest: (method, uri) => method === 'post' && uri.endsWith('/login'),
  request: (_method, _uri, callback, _onerror, body) =>
    callback(JSON.stringify({ greeting: `Hello, ${JSON.parse(body).user}` })),
});
