/**
 * Stands in for the polyfill's globals in a result, and loads the polyfill when one is first read.
 * `tag` has the polyfill's address and settings.
 *
 * Its source is written into results, so it must use nothing from outside itself.
 */
export function standBy(tag: HTMLScriptElement): void {
  const scope = window as unknown as Record<string, unknown>;
  const define = Object.defineProperty;
  const request = new XMLHttpRequest();
  const script = document.createElement('script');
  const unset = new Set(
    ['XSLTProcessor', 'Understudy', 'renderXML'].filter((name) => !(name in scope)),
  );
  Object.assign(script.dataset, tag.dataset);
  for (const name of unset) {
    define(scope, name, {
      configurable: true,
      set(value) {
        unset.delete(name);
        define(scope, name, { value, writable: true });
      },
      get() {
        for (const other of unset) Reflect.deleteProperty(scope, other);
        request.open('GET', script.dataset.src as string, false);
        request.send();
        script.text = request.responseText;
        document.documentElement.append(script);
        return scope[name];
      },
    });
  }
}
