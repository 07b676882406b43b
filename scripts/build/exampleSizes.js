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

/** The arguments of a formula that is one call on constants; null for an omitted one. */
function argumentsOf(formula) {
  const list = `${formula.slice(formula.indexOf("(") + 1, -1)},`;
  return [...list.matchAll(ARGUMENT)].map(([, text]) => (text ? matrixOf(text) : null));
}

/** Runs each example on the bundle, so that the pane knows which cells its result will need. */
function withExampleSizes(help, bundle) {
  const functions = {};
  new Function("CustomFunctions", bundle)({ associate: (id, run) => (functions[id] = run), ErrorCode: {}, Error });
  const sized = (id, example) => {
    const result = functions[id](...argumentsOf(example.formula));
    return { ...example, rows: result.length, columns: result[0].length };
  };
  return help.map((one) => ({ ...one, examples: one.examples.map((example) => sized(one.id, example)) }));
}

module.exports = { argumentsOf, withExampleSizes };
