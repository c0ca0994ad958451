// What the Java declares: each function's help, arguments, labels and choices.
import { part } from "./dom.js";

/** @type {Declarations} */
export const declared = JSON.parse(part("declarations").textContent);

/** @param {string} name */
export function functionNamed(name) {
  return /** @type {Declarations["functions"][string]} */ (declared.functions[name]);
}

/**
 * @param {string} name of a function
 * @param {string} label of one of its arguments
 */
export function parameterOf(name, label) {
  return /** @type {Parameter} */ (functionNamed(name).parameters.find((one) => one.label === label));
}
