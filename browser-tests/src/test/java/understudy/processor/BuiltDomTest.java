package understudy.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A DOM that a script built means what its serialization meant. The values are Chromium's. */
class BuiltDomTest extends ProcessorCase {
  private static final String BUILD =
      """
      const d = xml(`%s`), r = d.documentElement;
      const add = (parent, name, uri) => parent.appendChild(uri ? d.createElementNS(uri, name) : d.createElement(name));
      const html = (text) => Object.assign(document.createElement('div'), { innerHTML: text }).firstChild;
      %s;
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <r><c/></r>               | r.setAttribute('xmlns', 'urn:d')                         | {urn:d}r{urn:d}c
          <r xmlns="urn:a"><c/></r> | r.setAttribute('xmlns', 'urn:d')                         | {urn:a}r{urn:a}c
          <r xmlns="urn:a"/>        | add(add(r, 'c'), 'e')                                    | {urn:a}r{}c{}e
          <r/>                      | r.setAttribute('xmlns:p', 'urn:p'); add(r, 'p:c')        | {}r{urn:p}p:c
          <r/>                      | add(add(r, 'p:c', 'urn:p'), 'p:e')                       | {}r{urn:p}p:c{urn:p}p:e
          <r/>                      | add(r, 'p:c')                                            | {}r{}p:c
          <r xmlns:p="urn:p"/>      | r.setAttribute('p:a', '1')                               | {}r{urn:p}p:a
          <r xmlns:p="urn:p"/>      | r.setAttributeNS('urn:p', 'a', '1')                      | {}r{urn:p}p:a
          <r xmlns:p="urn:p"/>      | r.setAttributeNS('urn:x', 'p:a', '1')                    | {}r{urn:x}ns1:a
          <r xmlns:p="urn:p"/>      | add(add(r, 'c', 'urn:p'), 'e', 'urn:p')                  | {}r{urn:p}p:c{urn:p}p:e
          <r xmlns:p="urn:p"/>      | r.append(html('<p:c p:a=1>'))                            | {}r{urn:p}p:c{urn:p}p:a
          """)
  void namesFollowTheDeclarations(String parsed, String script, String names) {
    assertEquals(
        names,
        script(
            BUILD.formatted(parsed, script)
                + """
                const name = value("concat('{', namespace-uri(), '}', name())");
                return text(`<xsl:for-each select="//*|//@*">${name}</xsl:for-each>`, '', d);
                """));
  }

  @Test
  void aSearchFindsNamesThatTheDomDoesNotSplit() {
    assertEquals(
        "2 1 0",
        script(
            BUILD.formatted(
                    "<r xmlns:p='urn:n'/>",
                    "add(add(r, 'a'), 'p:c'); add(r, 'c').setAttribute('xmlns', 'urn:n'); r.setAttributeNS('urn:n', 'k', '')")
                + "return text(value(`concat(count(//n:c), ' ', count(r/@n:k), ' ', count(r[@k] | //c))`), '', d);"));
  }

  @Test
  void aStylesheetCanBeBuiltWithoutTheNamespaceMethods() {
    assertEquals(
        "v",
        script(
            """
            const style = document.implementation.createDocument('', '', null);
            const add = (parent, name, attributes) => {
              const element = parent.appendChild(style.createElement(name));
              for (const pair of Object.entries(attributes)) element.setAttribute(...pair);
              return element;
            };
            const root = add(style, 'xsl:stylesheet', { version: '1.0', 'xmlns:xsl': 'http://www.w3.org/1999/XSL/Transform', 'xmlns:p': 'urn:p' });
            add(add(root, 'xsl:template', { match: '/' }), 'xsl:value-of', { select: 'p:r' });
            return run(processor(style), xml('<r xmlns="urn:p">v</r>')).textContent;
            """));
  }

  @Test
  void theContentOfATemplateIsPartOfStringValues() {
    assertEquals(
        "abc bc c",
        script(
            """
            const source = xml('<r>a<template xmlns="http://www.w3.org/1999/xhtml">b<template>c</template></template></r>');
            return text(value("concat(/, ' ', r/*, ' ', r/*/*)"), '', source);
            """));
  }
}
