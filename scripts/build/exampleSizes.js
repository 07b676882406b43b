const VALUE = /"(?:[^"]|"")*"|[^,;{}]+/g;
const ARGUMENT = /(\{(?:"[^"]*"|[^}"])*\}|(?:"[^"]*"|[^,"])*),/g;

function valueOf(text) {
  if (text.startsWith('"')) return text.slice(1, -1).replace(/""/g, '"');
  return /^(TRUE|FALSE)$/.test(text) ? text === "TRUE" : Number(text);
}

/** A constant or an array constant as the matrix that Excel would pass. */
function matrixOf(text) {
  return text.match(/(?:"[^"]*"|[^;"])+/g).map((row) => row.match(VALUE).map(valueOf));
}

/** Runs each example on the bundle, so that the pane knows which cells its result will need. */
function withExampleSizes(help, bundle) {
  const functions = {};
  new Function("CustomFunctions", bundle)({ associate: (id, run) => (functions[id] = run), ErrorCode: {}, Error });
  const sized = (id, example) => {
    const list = `${example.formula.slice(id.length + 2, -1)},`;
    const result = functions[id](...[...list.matchAll(ARGUMENT)].map(([, text]) => (text ? matrixOf(text) : null)));
    return { ...example, rows: result.length, columns: result[0].length };
  };
  return help.map((one) => ({ ...one, examples: one.examples.map((example) => sized(one.id, example)) }));
}

module.exports = { withExampleSizes };
