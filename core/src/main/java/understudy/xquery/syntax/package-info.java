/** The grammar of XQuery, and the linking of its modules. */
package understudy.xquery.syntax;
