// The worker that reads, draws, simulates, optimises and writes circuits.
import { serve } from "../../work/protocol.js";
import { drawDesign, exportDesign } from "./draw.js";
import { optimiseDesign, proveDesigns } from "./logic.js";
import { simulateDesign } from "./simulate.js";
import { summarise } from "./summary.js";
import { writeDesign } from "./write.js";

const jobs = {
  summarise,
  draw: drawDesign,
  export: exportDesign,
  simulate: simulateDesign,
  optimise: optimiseDesign,
  prove: proveDesigns,
  write: writeDesign,
};
export type CircuitJobs = typeof jobs;

serve(jobs);
