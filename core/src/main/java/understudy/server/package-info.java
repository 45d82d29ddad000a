/**
 * XML pages that are made before they reach the browser. A {@link understudy.server.Visit} decides
 * what becomes of one response, and a {@link understudy.server.Renderer} runs the stylesheet.
 */
package understudy.server;
