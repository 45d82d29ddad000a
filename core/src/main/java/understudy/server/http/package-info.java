/** HTTP messages, and the rules of the headers that a page's server has to read. */
package understudy.server.http;
