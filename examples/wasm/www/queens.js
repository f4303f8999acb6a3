// For programs that import the class from this path. Its home is the package greedy-queens.

export { Queens } from "../../../bindings/js/src/queens.js";
