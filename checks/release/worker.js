import { halfAdder } from "@harpstring/circuits";
import { toSvg } from "@harpstring/draw";

globalThis.onmessage = async ({ data }) => {
  const svg = await toSvg(halfAdder(), { inputNames: [data, "b"] });
  postMessage(svg.includes(`>${data}<`));
};
