/** Writes a result as Chrome's libxslt did, to the last line feed. */
package understudy.serialize.chrome;
