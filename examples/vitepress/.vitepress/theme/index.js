import "pottsknot/element";

export { default } from "vitepress/theme";
