import { library, minified } from "../../tsup.base";

// Core lends only the type of the result, so that the two can never differ.
export default { ...library, ...minified, dts: { resolve: [/^@arglet\//] } };
