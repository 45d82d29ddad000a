package understudy.bind;

import org.junit.jupiter.api.Test;
import understudy.harness.driver.Key;

class FormsTest extends BindingCase {
  @Test
  void typesIntoAnObjectAndKeepsTheCaret() {
    bind(
        "<input id=user><p>{{$login/user}}</p>",
        "variable('login', window.data = { user: 'ad' }); bindInput($('#user'), '$login/user')");
    page.press("#user", Key.END, Key.LEFT);
    page.type("#user", "bc");
    check("['abcd','abcd',3]", "[data.user, texts('p')[0], $('#user').selectionStart]");
    run("set('$login/user', 'ABCDE')");
    check(
        "['ABCDE',3,true]",
        "[$('#user').value, $('#user').selectionStart, $('#user').matches(':focus')]");
  }

  @Test
  void linksAnInputToAnElement() {
    bind(
        "<h1>Old</h1><textarea data-ref='//h1'></textarea><div contenteditable data-ref='//h1'></div>",
        "");
    page.fill("textarea", "<b>");
    check("['<b>','<b>']", "texts('h1, div')");
    page.press("div", Key.END);
    page.type("div", "xy");
    check("['<b>xy','<b>xy']", "[texts('h1')[0], $('textarea').value]");
  }

  @Test
  void bindsEveryKindOfControl() {
    bind(
        """
        <input id=on type=checkbox data-ref='$f/on'><input id=n type=number data-ref='$f/n'>
        <input id=s type=radio name=r value=s data-ref='$f/size'><input id=l type=radio name=r value=l data-ref='$f/size'>
        <input id=x type=checkbox value=x data-ref='$f/tags'><input id=y type=checkbox value=y data-ref='$f/tags'>
        <select id=one data-ref='$f/one'><option data-repeat='1 to 3'>{{.}}</option></select>
        <select id=many multiple data-ref='$f/many'><option>a<option>b<option>c</select>""",
        "variable('f', window.f = { on: true, n: 1, size: 'l', tags: ['y'], one: 2, many: ['b'] })");
    check(
        "[['on','l','y'],'2','b']",
        "[Array.from(document.querySelectorAll('input:checked'), (e) => e.id), $('#one').value, $('#many').value]");
    page.click("#on");
    page.press("#n", Key.END);
    page.type("#n", ".05");
    page.click("#s");
    page.click("#y");
    page.click("#x");
    page.choose("#one", "3");
    page.choose("#many", "a", "c");
    check("{'on':false,'n':1.05,'size':'s','tags':['x'],'one':3,'many':['a','c']}", "f");
    assertReported();
  }

  @Test
  void keepsTypedTextFromBecomingALink() {
    bind("<a href='/ok'></a><input data-ref='//a/@href'>", "");
    page.fill("input", "javascript:alert(1)");
    check("'/ok'", "select('string(//@href)')");
    assertReported("a URL that runs code");
  }

  @Test
  void stopsListeningWhenDisposedOf() {
    bind("<input data-ref='$v'>", "variable('v', 'a')");
    page.fill("input", "b");
    run("unbind.dispose()");
    page.fill("input", "c");
    check("'b'", "select('$v')");
  }

  @Test
  void submitsAndStoresTheResponse() {
    server.serve("/found.json", "{\"name\":\"<b>\"}");
    bind(
        "<div id=results></div><p>{{$login/response/name}}</p>",
        "variable('login', { request: { q: 'a b' } })");
    run(
        "await submit({ ref: '$login/request', targetref: '$login/response', resource: 'found.json', action: 'get' })");
    check(
        "[['<b>'],true]",
        "[texts('p'), performance.getEntries().some((e) => e.name.endsWith('found.json?q=a+b'))]");
    run("await submit({ method: 'POST', resource: 'found.json', targetref: `id('results')` })");
    check("[0,true]", "select(`count(id('results')/*), contains(id('results'), '<b>')`)");
    check(
        "404",
        "submit({ resource: '.htaccess' }).then(() => 'found').fail((error) => error.status)");
  }

  @Test
  void submitsXmlThroughARequestHandler() {
    bind(
        "",
        "variable('x', parseXML('<x><ask>1</ask><answer/></x>')); addRequestHandler({ canRequest: (method) => method === 'post', request: async (method, uri, done, failed, body) => `<got>${body}</got>` })");
    run("await submit({ ref: '$x//ask', targetref: '$x//answer', resource: '/api' })");
    check("'<answer><got><ask>1</ask></got></answer>'", "toXML(select('$x/x/answer'))");
  }
}
