async function load(url) {
  const response = await fetch(url);
  return new DOMParser().parseFromString(await response.text(), 'application/xml');
}

const [source, stylesheet] = await Promise.all([load('catalogue.xml'), load('catalogue.xsl')]);
const processor = new XSLTProcessor();
processor.importStylesheet(stylesheet);
document.getElementById('catalogue').append(processor.transformToFragment(source, document));
