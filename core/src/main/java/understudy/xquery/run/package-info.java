/** The state of one evaluation of a query. */
package understudy.xquery.run;
