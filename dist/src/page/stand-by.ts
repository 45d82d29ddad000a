/**
 * Stands in for the polyfill's globals in a result, and loads the polyfill when one is first read.
 * `tag` has the polyfill's address and settings.
 *
 * Its source is written into results, so it must use nothing from outside itself. It takes what it
 * needs from the platform at once, before the result's scripts can replace that.
 */
export function standBy(tag: HTMLScriptElement): void {
  'self-contained';
  const scope = window as unknown as Record<string, unknown>;
  const describe = Object.getOwnPropertyDescriptor;
  const define = Object.defineProperty;
  const root = document.documentElement;
  const request = new XMLHttpRequest();
  const script = document.createElement('script');
  const names = ['XSLTProcessor', 'Understudy', 'renderXML'].filter(
    (name) => !describe(scope, name),
  );
  const getters: Record<string, unknown> = {};
  Object.assign(script.dataset, tag.dataset);
  for (const name of names) {
    const get = () => {
      for (const other of names)
        if (describe(scope, other)?.get === getters[other]) delete scope[other];
      request.open('GET', script.dataset.src as string, false);
      request.send();
      script.text = request.responseText;
      root.appendChild(script);
      return scope[name];
    };
    const set = (value: unknown) => {
      // As with the native class, an assignment leaves the name out of the window's keys.
      const assigned = {
        __proto__: null,
        value,
        writable: true,
        enumerable: name !== 'XSLTProcessor',
      };
      define(scope, name, assigned);
    };
    getters[name] = get;
    define(scope, name, { configurable: true, get, set });
  }
}
