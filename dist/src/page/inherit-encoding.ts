/**
 * Makes a window's scripts, style sheets and forms use an encoding that its document cannot be
 * given. Returns a function that prepares HTML text for that window.
 *
 * Its source is written into results, so it must use nothing from outside itself.
 */
export function inheritEncoding(view: Window & typeof globalThis, label: string) {
  'self-contained';
  const page = view.document;

  // Comments, raw text and attribute values are matched too, so that nothing in them counts as a tag.
  const prepare = (html: string) =>
    html.replace(
      /<!--[\s\S]*?-->|<(script|style|textarea|title|xmp)\b[\s\S]*?(<\/\1|$)|<\w[^>"]*("[^"]*"[^>"]*)*/gi,
      (markup) => {
        // An import cannot name an encoding, but Chromium keeps that of the first request for a file.
        let requests = '';
        if (/^<style/i.test(markup)) {
          markup.replace(/@import\s*(?:url\()?['"]?([^'")]+)/gi, (_, url) => {
            requests += `<link rel=stylesheet hidden href="${url}" charset=${label} />`;
            return '';
          });
        }
        const loads = /^<(?=script[^>]*\ssrc|link[^>]*stylesheet)(?![^>]*\scharset)\w+/i;
        return requests + markup.replace(loads, `$& charset=${label}`);
      },
    );

  const wrap = (owner: object, name: string, apply: ProxyHandler<Method>['apply']) => {
    (owner as Methods)[name] = new Proxy((owner as Methods)[name] as Method, { apply });
  };
  const prepareForm = (form: HTMLFormElement) => {
    form.acceptCharset ||= label;
  };

  for (const name of ['write', 'writeln']) {
    wrap(page, name, (write, self, texts) =>
      write.apply(self, typeof texts[0] === 'string' ? [prepare(texts.join(''))] : texts),
    );
  }
  for (const name of ['createElement', 'createElementNS']) {
    wrap(page, name, (create, self, names) => {
      const element = create.apply(self, names) as HTMLScriptElement;
      if (/^(script|link)$/.test(element.localName)) element.charset = label;
      return element;
    });
  }
  // No event comes before this method has chosen the encoding.
  wrap(view.HTMLFormElement.prototype, 'submit', (submit, form) => {
    prepareForm(form);
    submit.apply(form, []);
  });
  view.addEventListener('submit', (event) => prepareForm(event.target as HTMLFormElement), true);

  for (const type of ['load', 'error']) {
    page.addEventListener(
      type,
      (event) => {
        const element = event.target as HTMLLinkElement;
        if (element.charset !== label) return;
        element.removeAttribute('charset');
        if (element.hidden) element.remove();
      },
      true,
    );
  }
  return prepare;
}

type Method = (...args: unknown[]) => unknown;
type Methods = Record<string, Method>;
