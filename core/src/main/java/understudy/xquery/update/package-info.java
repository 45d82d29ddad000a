/** Updating expressions, and the list of pending updates that they make. */
package understudy.xquery.update;
