/** What the grammars share: their interface, and the cursor over an expression's text. */
package understudy.xpath;
