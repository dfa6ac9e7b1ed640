// Temml's source entry has the interface of its main file, but no types of its own.
declare module "temml/temml.js" {
  export { default } from "temml";
}
