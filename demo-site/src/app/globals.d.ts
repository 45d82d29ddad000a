// What understudy.min.js defines.
type Package = typeof import('xslt-understudy');

declare const Frameless: Pick<Package, 'addFunctions' | 'autodiscover' | 'select' | 'variable'>;
declare const XSLT2Processor: Package['XSLT2Processor'];
