import { readFileSync } from "node:fs";
import { defineConfig, type DefaultTheme } from "vitepress";

/** The sidebar repeats the contents page: a group for each heading, with the links that start its rows. */
function sidebar(): DefaultTheme.SidebarItem[] {
  const sections = readFileSync(new URL("../index.md", import.meta.url), "utf8")
    .split(/^## /m)
    .slice(1);
  return sections.map((section) => ({
    text: section.slice(0, section.indexOf("\n")),
    items: [...section.matchAll(/^\| \[(.*?)\]\((.*?)\.md\)/gm)].map(([, text, page]) => ({ text, link: `/${page}` })),
  }));
}

export default defineConfig({
  title: "Argand",
  description: "Complex special functions, Gauss rules and series acceleration: right or loud, and fast",
  head: [["link", { rel: "icon", href: "data:," }]],
  markdown: { math: true },
  themeConfig: {
    nav: [
      { text: "Manual", link: "/" },
      { text: "Explorer", link: "/explorer" },
      { text: "API", link: "/api/" },
    ],
    sidebar: sidebar(),
    outline: [2, 3],
    search: { provider: "local" },
  },
  vite: { worker: { format: "es" }, build: { target: "es2022", chunkSizeWarningLimit: 4000 } },
});
