/**
 * The work on XML pages that needs no browser: our script element, and the text of HTML results.
 */
package understudy.pages;
