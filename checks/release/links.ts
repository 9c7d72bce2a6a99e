import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";

/** The target in `[text](target)`, in `[name]: target`, or in an HTML attribute. */
const LINK = /(?:\]\(|^\[[^\]]+\]: +|\b(?:href|src|srcset)=")([^\s)"]+)/gm;
const CODE = /```.*?```|`[^`\n]*`/gs;

/** The relative links in a folder's Markdown files that lead to nothing in that folder, as "page: link". */
export function brokenLinks(folder: string): string[] {
  const pages = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter(
    (path) => path.endsWith(".md") && !path.includes("node_modules"),
  );
  if (!pages.includes("README.md")) throw new Error(`${folder} has no README.md.`);
  return pages.flatMap((page) =>
    [...readFileSync(join(folder, page), "utf8").replace(CODE, "").matchAll(LINK)]
      .map(([, link]) => link)
      .filter((link) => !/^(\w+:|#)/.test(link))
      .filter((link) => {
        const target = join(folder, dirname(page), decodeURI(link.replace(/#.*/, "")));
        return relative(folder, target).startsWith("..") || !existsSync(target);
      })
      .map((link) => `${page}: ${link}`),
  );
}
