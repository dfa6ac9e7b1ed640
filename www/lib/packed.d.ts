/** A file, gzipped and in base 64. scripts/build/plugins.mjs makes these modules. */
declare module "*?packed" {
  const base64: string;
  export default base64;
}
