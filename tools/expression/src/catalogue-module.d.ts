declare module "argand:catalogue" {
  const catalogue: readonly import("./description.js").Description[];
  export default catalogue;
}
