/** The counting and the format tokens of {@code xsl:number}. */
package understudy.xslt.number;
