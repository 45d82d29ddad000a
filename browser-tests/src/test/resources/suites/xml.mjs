// One case of the XML conformance suite. It throws if the case fails.
import assert from 'node:assert/strict';
import { compile } from 'xslt-understudy';

/** Writes a tree as its canonical file has it: no comments, and attributes in order. */
const canonizer = await compile({
  allowExternalFiles: true,
  stylesheetText: `<stylesheet version="1.0" xmlns="http://www.w3.org/1999/XSL/Transform">
    <template match="/"><apply-templates select="*"/></template>
    <template match="*|@*|processing-instruction()">
      <copy>
        <apply-templates select="@*"><sort select="name()"/></apply-templates>
        <apply-templates/>
      </copy>
    </template>
  </stylesheet>`,
});

const read = (sourceLocation) => canonizer.transformSync({ sourceLocation }).principalResult;

export default function run({ source, canonical, isWellFormed }) {
  if (!isWellFormed) {
    assert.throws(
      () => read(source),
      ({ code, line }) => code === 'FODC0002' && line > 0,
    );
    return;
  }
  const tree = read(source);
  if (canonical) assert.equal(tree, read(canonical));
}
