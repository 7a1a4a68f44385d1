/** `simd:name` is the package's `simd/name.ts`, compiled to WebAssembly at build time and written in base 64. */
declare module "simd:*" {
  const bytes: string;
  export default bytes;
}
