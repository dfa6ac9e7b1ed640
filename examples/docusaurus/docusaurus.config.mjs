export default {
  title: "Knots",
  url: "https://example.org",
  baseUrl: "/",
  trailingSlash: true,
  themes: ["classic"],
  plugins: [["content-docs", { routeBasePath: "/" }]],
  themeConfig: { navbar: { title: "Knots" } },
};
