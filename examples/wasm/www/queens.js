// For programs that import the class from this path. It is defined in the package greedy-queens.

export { Queens } from "../../../bindings/js/src/queens.js";
