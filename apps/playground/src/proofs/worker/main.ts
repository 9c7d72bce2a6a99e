// The worker that checks and draws proofs.
import { serve } from "../../work/protocol.js";
import { reportOn } from "./report.js";
import { exportAt, viewAt } from "./view.js";

const jobs = { check: reportOn, view: viewAt, export: exportAt };
export type ProofJobs = typeof jobs;

serve(jobs);
