/** Replaces the first argument of each call of `document()` in an XPath expression. */
export function rewriteDocumentCalls(xpath: string, replace: (argument: string) => string): string {
  const tokens = /'[^']*'|"[^"]*"|(?<![\w:.-])document\s*\(|[(),]/g;
  let rewritten = '';
  let copied = 0;
  /** How many parentheses are open since the call began; 0 outside one. */
  let depth = 0;
  for (const { 0: token, index } of xpath.matchAll(tokens)) {
    if (depth === 0) {
      if (!token.startsWith('document')) continue;
      rewritten += xpath.slice(copied, index + token.length);
      copied = index + token.length;
      depth = 1;
    } else if (token.endsWith('(')) {
      depth++;
    } else if (depth === 1 && (token === ')' || token === ',')) {
      rewritten += replace(rewriteDocumentCalls(xpath.slice(copied, index), replace));
      copied = index;
      depth = 0;
    } else if (token === ')') {
      depth--;
    }
  }
  return rewritten + xpath.slice(copied);
}
