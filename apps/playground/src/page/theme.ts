import { chooser } from "./dom.js";
import { recall, remember } from "./storage.js";

/** Sets the remembered theme, and gives the control that changes it. The style sheets do the rest. */
export function themeChooser(): HTMLElement {
  const apply = (theme: string): void => document.documentElement.setAttribute("data-theme", theme);
  const themes = { auto: "Auto", light: "Light", dark: "Dark" };
  const select = chooser(themes, recall("theme"), (theme) => {
    remember("theme", theme);
    apply(theme);
  });
  apply(select.value);
  select.ariaLabel = "Theme";
  return select;
}
