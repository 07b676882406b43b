import { addIn } from "./call";
import { argumentsOf } from "../../scripts/build/exampleSizes";

/** Every function in the metadata, with the arguments of its first example. */
export const functions = addIn.metadata.functions.map(({ id, parameters }) => {
  const [example] = addIn.help.find((one) => one.id === id).examples;
  const given = argumentsOf(example.formula).map((matrix) =>
    matrix?.flat().length === 1 ? matrix[0][0] : (matrix ?? undefined),
  );
  return { id, parameters, given, isTable: example.rows > 1 };
});
