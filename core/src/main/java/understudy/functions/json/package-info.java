/** Reads JSON, and converts between JSON and XML. */
package understudy.functions.json;
