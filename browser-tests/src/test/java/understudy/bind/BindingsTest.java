package understudy.bind;

import org.junit.jupiter.api.Test;

class BindingsTest extends BindingCase {
  @Test
  void followsVariablesUntilDisposedOf() {
    bind(
        "<h1></h1>",
        "variable('n', 1); variable('twice', null, '$n * 2'); window.stop = text($('h1'), '$twice, $n')");
    check("['2 1']", "texts('h1')");
    run("variable('$n', 2)");
    check("['4 2']", "texts('h1')");
    run("stop(); set('$n', 3)");
    check("['4 2']", "texts('h1')");
  }

  @Test
  void callsATransitionOnceATickAndOnlyForAChange() {
    bind(
        "",
        "window.calls = []; variable('issue', { due: 'a', other: 1 }); transition('$issue/due', (...both) => calls.push(both))");
    run("set('$issue/due', 'b'); set('$issue/due', 'c')");
    run("variable('issue', { due: 'c' })");
    check("[['a',null],['c','a']]", "calls");
  }

  @Test
  void followsThePageAndXmlDocuments() {
    bind(
        "<ul><li>a</li></ul><p>{{count(//li)}} {{//li[1]/@class}} {{id('new')}}</p><p data-text='Inbox ({count($box//mail[@unread])})'>?</p>",
        "variable('box', window.box = parseXML('<box><mail unread=\"\"/><mail/></box>'))");
    check("['1  ','Inbox (1)']", "texts('p')");
    run(
        "$('ul').insertAdjacentHTML('beforeend', '<li id=new>b</li>'); $('li').className = 'c'; box.firstChild.lastChild.setAttribute('unread', '')");
    check("['2 c b','Inbox (2)']", "texts('p')");
    run("$('#new').firstChild.data = 'd'");
    check("'2 c d'", "texts('p')[0]");
  }

  @Test
  void removesAndRestoresAndDoesNotEvaluateWhatIsHidden() {
    bind(
        "<i></i><div data-if='$s/on'><b>{{1 div $s/n}}</b></div><u></u>",
        "variable('s', { on: false, n: 0 }); window.div = $('div')");
    check("['i','u']", "select('//body/*/name()')");
    run("set('$s/on', true); set('$s/n', 2)");
    check(
        "['i','div','u','0.5',true]",
        "[...select('//body/*/name(), string(//b)'), $('div') === div]");
    run("conditional(document.body, 'false()')");
    check("null", "document.body");
    assertReported();
  }

  @Test
  void keepsAttributes() {
    bind(
        "<audio></audio><a href='/u/{{$id}}' aria-busy='{{$muted}}'></a>",
        "variable('id', 7); variable('muted', true); setAttribute('//audio | //video', 'muted', '{$muted}')");
    run("document.body.append(document.createElement('video'))");
    check("['/u/7',2,true]", "[...select('string(//a/@href), count(//@muted)'), $('video').muted]");
    run("variable('muted', false)");
    check("[0,'false']", "select('count(//@muted), string(//@aria-busy)')");
  }

  @Test
  void declaresVariablesInMarkup() {
    bind(
        "<p>{{$a}} {{sum($b)}} {{count($c)}}</p><variable name=a value=Hi /><variable name=b select='(1, 2)' /><variable name=c /><p>{{$a}}</p>",
        "");
    check("['Hi 3 0','Hi']", "texts('body > p')");
  }

  @Test
  void repeatsAndKeepsTheNodesOfItemsThatStay() {
    bind(
        "<ul><li data-repeat='$d/todo' data-if='not(?done)'>{{position()}}{{name}}<b data-repeat='tags'>{{.}}</b></li><li>end</li></ul>",
        "window.todo = [{ name: 'a', tags: ['x', 'x'] }, { name: 'b' }, { name: 'c' }]; variable('d', { todo })");
    check("['1axx','2b','3c','end']", "texts('li')");
    run("window.first = $('li'); set('$d/todo', [todo[2], { name: 'n' }, todo[0]])");
    check("['1c','2n','3axx','end',true]", "[...texts('li'), select('//li[3]') === first]");
    run("set('$d/todo[1]/done', true); set('$d/todo[3]/tags', ['y'])");
    check("['2n','3ay','end']", "texts('li')");
    run("set('$d/todo', [])");
    check("['end']", "texts('li')");
    assertReported();
  }

  @Test
  void evaluatesOnlyTheBindingsThatReadAValue() {
    StringBuilder body = new StringBuilder();
    for (int i = 0; i < 2500; i++) {
      body.append("<b>{{seen($o/k%d)}}</b><i>{{seen($x/x/@k%d)}}</i>".formatted(i, i % 50));
    }
    bind(
        body.toString(),
        "window.runs = 0; addFunctions({ seen: (v) => (runs++, v) }); variable('o', {}); variable('x', parseXML('<x/>'))");
    check("5000", "runs");
    run("set('$o/k7', 'new')");
    check("[5001,'new']", "[runs, texts('b')[7]]");
    run("set('$x/x/@k3', 'new')");
    check("5051", "runs");
  }

  @Test
  void followsTheClock() {
    bind(
        "<p data-if=\"current-dateTime() - initial-dateTime() lt xs:dayTimeDuration('PT5S')\">new</p>",
        "window.now = 0; setNowFunction(() => now)");
    check("['new']", "texts('p')");
    run("now = 5000");
    page.waitFor("!$('p')");
  }

  @Test
  void fillsInADocumentWhenItArrives() {
    server.serve("/article.xml", "<article><title>Late</title></article>");
    bind(
        "<h1>{{$article//title}}</h1><h2>{{$article//title}}</h2>",
        "variable('$article', null, `doc('article.xml')`)");
    page.waitFor("texts('h1, h2').join() === 'Late,Late'");
    run("set('$article//title', 'Edited')");
    check("['Edited','Edited']", "texts('h1, h2')");
    check("1", "performance.getEntriesByName(new URL('article.xml', location).href).length");
  }

  @Test
  void neverReadsDataAsMarkupOrAsATemplate() {
    bind(
        "<p title='{{$v}}'>{{$v}}</p><p data-text='{$v}'></p><p id=set></p>",
        "variable('v', '<img>{{1}}'); set('id(\"set\")', '{{2}}')");
    run("document.body.insertAdjacentHTML('beforeend', '<p>{{3}}</p>'); autodiscover()");
    check("['<img>{{1}}','<img>{{1}}','{{2}}','3','<img>{{1}}']", "[...texts('p'), $('p').title]");
  }

  @Test
  void neverMakesCodeOfAValue() {
    bind(
        "<a href='{{$url}}' onclick='{{$url}}'></a><script id=s></script>",
        "variable('url', ' Java\\nScript:alert(1)'); text($('#s'), '$url')");
    check("[0,'']", "select('count(//a/@*), string(id(\"s\"))')");
    assertReported("a URL that runs code", "the attribute onclick", "a script");
  }

  @Test
  void reportsAFailureOrACycleAndGoesOn() {
    bind(
        "<p id=bad>{{$late}}</p><p id=loop data-text=\"{id('loop')}x\"></p><p id=open>{{1</p><p>{{'fine'}}</p>",
        "");
    check("'fine'", "texts('p')[3]");
    assertReported("<p id=bad>", "cycle", "<p id=open>");
    run("variable('late', 'here')");
    check("'here'", "texts('p')[0]");
  }

  @Test
  void scansOnlyWhenThePageAsks() {
    load("<p>{{1}}</p>");
    check("'{{1}}'", "document.body.textContent");
    server.serve(
        "/auto.html", "<script src='" + UNDERSTUDY + "' data-autodiscover></script><p>{{1}}</p>");
    page = open("/auto.html");
    check("'1'", "document.body.textContent");
  }

  @Test
  void followsPlainAssignmentsOnceTheObjectIsGivenAgain() {
    bind("<p data-repeat='$list'>{{name}}</p>", "variable('list', window.list = [{ name: 'a' }])");
    run("list[0].name = 'b'; list.push({ name: 'c' }); variable('list', list)");
    check("['b','c']", "texts('p')");
  }

  @Test
  void showsANewValueInAFieldThatWasTypedIn() {
    bind("<input value='{{$v}}'>", "variable('v', 'a')");
    page.fill("input", "typed");
    run("variable('v', 'b')");
    check("'b'", "$('input').value");
  }
}
