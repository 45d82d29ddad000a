/**
 * {@link understudy.server} for JavaScript. Everything crosses as plain data, which can be posted
 * to another thread; server/engine.ts has the types.
 */
package understudy.bridge.feature.server;
