export default {
  title: "Knots",
  vue: { template: { compilerOptions: { isCustomElement: (tag) => tag === "potts-knot" } } },
};
