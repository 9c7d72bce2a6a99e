import { select } from "d3-selection";
import { type D3ZoomEvent, zoom, zoomIdentity, zoomTransform } from "d3-zoom";
import type { Exported, ExportFormat } from "../work/pictures.js";
import { button, type Child, download, element, fill, row } from "./dom.js";
import { notify } from "./notice.js";
import { parseSvg } from "./svg.js";

const ZOOM_STEP = 1.4;
const PAN_STEP = 60;
/** A small picture is not blown up past this to fill the frame. */
const MOST_FITTED = 2.2;
const MARGIN = 12;

/** Shows one picture, with pan and zoom by pointer or keyboard, and exports it. */
export class Viewer {
  readonly element: HTMLElement;
  svg: SVGSVGElement | null = null;
  private source = "";
  /** Until the user moves the picture, it follows the size of the frame. */
  private isFitted = true;
  private readonly caption = element("h2", { ariaLive: "polite" });
  private readonly exports: HTMLButtonElement[];
  private readonly frame = element("div", {
    className: "frame picture",
    tabIndex: 0,
    role: "group",
    ariaLabel: "Picture. Arrow keys pan, + and - zoom, and 0 fits.",
  });
  private readonly selection = select(this.frame);
  private readonly zoom = zoom<HTMLDivElement, unknown>().scaleExtent([0.005, 20]);

  constructor(
    exportAs: (format: ExportFormat) => Promise<Exported>,
    ...controls: readonly Child[]
  ) {
    const save = async (format: ExportFormat): Promise<void> => {
      const { name, text, note } = await exportAs(format);
      download(name, new Blob([text]));
      if (note) notify(note);
    };
    this.exports = [
      button("SVG", () => save("svg"), "Export as SVG"),
      button("TikZ", () => save("tikz"), "Export as TikZ"),
    ];
    const zooming = row(
      button("−", () => this.scale(1 / ZOOM_STEP), "Zoom out"),
      button("+", () => this.scale(ZOOM_STEP), "Zoom in"),
      button("Fit", () => this.fit()),
      ...this.exports,
    );
    this.element = element(
      "section",
      { className: "viewer", ariaLabel: "Picture" },
      element("div", { className: "bar" }, this.caption, zooming),
      this.frame,
      element("div", { className: "bar" }, ...controls),
    );
    this.zoom.on("zoom", ({ transform: { x, y, k } }: D3ZoomEvent<HTMLDivElement, unknown>) => {
      this.isFitted = false;
      this.svg?.style.setProperty("transform", `translate(${x}px, ${y}px) scale(${k})`);
    });
    this.selection.call(this.zoom);
    this.frame.onkeydown = (event) => this.onKey(event);
    new ResizeObserver(() => this.isFitted && this.fit()).observe(this.frame);
  }

  get width(): number {
    return this.frame.clientWidth;
  }

  /** The same picture again keeps its place. */
  show(caption: string, source: string): void {
    this.caption.textContent = caption;
    this.setStale(false);
    if (source === this.source) return;
    this.source = source;
    this.svg = parseSvg(source);
    fill(this.frame, this.svg);
    this.fit();
  }

  /** Shows a message in place of a picture. */
  clear(caption: string, ...message: readonly Child[]): void {
    this.caption.textContent = caption;
    [this.svg, this.source] = [null, ""];
    fill(this.frame, element("p", { className: "message" }, ...message));
    this.setStale(true);
  }

  /** A stale picture is dimmed, and cannot be exported. */
  setStale(isStale: boolean, caption?: string): void {
    if (caption !== undefined) this.caption.textContent = caption;
    this.frame.classList.toggle("stale", isStale);
    for (const control of this.exports) control.disabled = isStale;
  }

  private fit(): void {
    const { clientWidth, clientHeight } = this.frame;
    if (!this.svg || clientWidth === 0) return;
    const [width, height] = [this.svg.width.baseVal.value, this.svg.height.baseVal.value];
    const k = Math.min(
      MOST_FITTED,
      (clientWidth - MARGIN) / width,
      (clientHeight - MARGIN) / height,
    );
    const centred = zoomIdentity.translate(
      (clientWidth - k * width) / 2,
      (clientHeight - k * height) / 2,
    );
    this.zoom.transform(this.selection, centred.scale(k));
    this.isFitted = true;
  }

  private scale(factor: number): void {
    this.zoom.scaleBy(this.selection, factor);
  }

  private pan(x: number, y: number): void {
    const step = PAN_STEP / zoomTransform(this.frame).k;
    this.zoom.translateBy(this.selection, x * step, y * step);
  }

  private onKey(event: KeyboardEvent): void {
    const actions: Partial<Record<string, () => void>> = {
      ArrowLeft: () => this.pan(1, 0),
      ArrowRight: () => this.pan(-1, 0),
      ArrowUp: () => this.pan(0, 1),
      ArrowDown: () => this.pan(0, -1),
      "+": () => this.scale(ZOOM_STEP),
      "=": () => this.scale(ZOOM_STEP),
      "-": () => this.scale(1 / ZOOM_STEP),
      "0": () => this.fit(),
    };
    const action = actions[event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  }
}
