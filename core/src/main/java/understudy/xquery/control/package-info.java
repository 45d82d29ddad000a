/** XQuery's switch, typeswitch and try. */
package understudy.xquery.control;
