// Once any list is searched, TeaVM keeps the `equals` of nearly every record, though few are ever
// compared. Those that are never a key can share one method, which is slower and far shorter.

const isEquals = ([key]) => /^\$equals\d*$/.test(key);

/** The names of the records whose `equals` is the generated one, and that have no `hashCode`. */
export function recordsNeverHashed(program, classes) {
  const isShareable = ({ name, parent, methods }) => {
    const equals = program.byName.get(methods.find(isEquals)?.[1])?.text;
    return (
      parent?.name === 'jl_Record' &&
      equals?.includes(`$o !== null && $o.constructor === ${name})`) &&
      equals.includes('$this === $o') &&
      !equals.includes('JSWrapper') &&
      !methods.some(([key]) => key.startsWith('$hashCode'))
    );
  };
  return [...classes.values()].filter(isShareable).map(({ name }) => name);
}

/** Call this after fields have been dropped, as until then each `equals` shows that they are read. */
export function shareEquals(program, classes, records) {
  // In the larger bundles, TeaVM finds that any record may be hashed.
  if (records.length === 0) return;
  const [key] = classes.get(records[0]).methods.find(isEquals);
  for (const type of records.map((name) => classes.get(name)))
    type.methods = type.methods.filter((method) => !isEquals(method));
  classes.get('jl_Record').methods.push([key, '$rt_recordEquals']);
  // An identity hash, where one has been stored, is no component.
  program.define(
    '$rt_recordEquals',
    ['$this', 'other'],
    `if (other?.constructor !== $this.constructor) return 0;
    let theirs = Object.values({ ...other, $id$: 0 });
    return Object.values({ ...$this, $id$: 0 }).every((mine, i) =>
      typeof mine === 'object' ? mine === theirs[i] || mine?.length === void 0 && mine?.${key}(theirs[i]) : typeof theirs[i] !== 'object' && mine == theirs[i]) ? 1 : 0;`,
  );
}
