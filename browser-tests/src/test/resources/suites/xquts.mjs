// Runs one query of UpdatesInJavaScriptTest on DOM documents, and serializes its value.
import { Document } from 'slimdom';
import {
  createTypedValueFactory,
  evaluateUpdatingExpressionSync,
  evaluateXPathToString,
  executePendingUpdateList,
  ReturnType,
} from 'xslt-understudy/fontoxpath';
import { parseFile } from './sources.mjs';

const asItems = createTypedValueFactory('item()*');
let documents = {};

export default function evaluate({ text, isFirst, sources }) {
  if (isFirst) documents = {};
  const variables = {};
  for (const [name, url] of Object.entries(sources)) {
    documents[url] ??= parseFile(url);
    variables[name] = documents[url];
  }
  const options = { returnType: ReturnType.ALL_RESULTS, nodesFactory: new Document() };
  const outcome = evaluateUpdatingExpressionSync(text, null, null, variables, options);
  executePendingUpdateList(outcome.pendingUpdateList);
  return evaluateXPathToString('serialize($value)', null, null, {
    value: asItems(outcome.xdmValue),
  });
}
