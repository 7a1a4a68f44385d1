// What the sibling packages build on. It follows their needs and is not part of the public API.
export { fitPolesPrecisely, fitZerosAndPoles } from "./poles/precise.js";
