/** FLWOR expressions and their clauses. */
package understudy.xquery.flwor;
