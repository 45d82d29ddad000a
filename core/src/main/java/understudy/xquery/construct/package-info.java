/** XQuery's node constructors. */
package understudy.xquery.construct;
