// Along a row, a timing rating rises by nearly equal steps, and steps compress far better than the values do.
// This stores the steps in the bundle and adds them up again when the table is read; the data files stay plain.

/** Runs in the bundle. A null stays an empty cell. */
function unpack([header, ...rows], scale) {
  const addUp = ([rpm, ...steps]) => {
    let sum = 0;
    return [rpm, ...steps.map((step) => (step === null ? null : (sum += step) / scale))];
  };
  return [header, ...rows.map(addUp)];
}

function pack([header, ...rows], scale) {
  const stepsOf = ([rpm, ...cells]) => {
    let sum = 0;
    return [rpm, ...cells.map((cell) => (cell === null ? null : -sum + (sum = Math.round(cell * scale))))];
  };
  return [header, ...rows.map(stepsOf)];
}

module.exports = function packRatingsLoader(source) {
  const { ratings, ...rest } = JSON.parse(source);
  const lossless = (scale) => JSON.stringify(unpack(pack(ratings, scale), scale)) === JSON.stringify(ratings);
  const scale = [1e4, 1e5, 1e6].find(lossless);
  if (!scale) throw new Error("A rating has more than six decimals, so it cannot be packed without loss.");
  const parsed = (value) => `JSON.parse(${JSON.stringify(JSON.stringify(value))})`;
  const unpacked = `(${unpack})(${parsed(pack(ratings, scale))}, ${scale})`;
  return `export default { ...${parsed(rest)}, get ratings() { return ${unpacked}; } };`;
};
