// Copied as it is. Only `require` both loads a file at once, when asked, and is followed by bundlers.
module.exports = () => require('../encodings.cjs');
