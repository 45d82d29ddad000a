/** How the elements and functions that every version of XSLT has are compiled. */
package understudy.xslt.syntax;
