/** An XSLT processor, and the stylesheets that it compiles. */
package understudy.xslt;
