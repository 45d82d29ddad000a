/** From a result, or a failure, to the bytes that a browser shows as Chrome showed them. */
package understudy.server.result;
