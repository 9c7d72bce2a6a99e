import {
  type Csr,
  directSum,
  halfperm,
  multiply,
  transpose,
  validateMatrix,
} from "@harpstring/sparse";
import { scatteredMatrix, scatteredOrder, shapeOfMatrix } from "../matrices.js";
import { timing, type Workloads } from "./serve.js";

function onMatrices(operation: (a: Csr, b: Csr, order: Uint32Array) => Csr): Workloads[string] {
  return ({ size }) => {
    const [a, b, order] = [
      scatteredMatrix(size, 1),
      scatteredMatrix(size, 2),
      scatteredOrder(size, 3),
    ];
    return timing(
      () => operation(a, b, order),
      (m) => {
        validateMatrix(m);
        return shapeOfMatrix(m);
      },
    );
  };
}

export const sparse: Workloads = {
  product: onMatrices((a, b) => multiply(a, b)),
  transpose: onMatrices((a) => transpose(a)),
  halfperm: onMatrices((a, _, order) => halfperm(a, order, order)),
  "direct-sum": onMatrices((a, b) => directSum([a, b])),
};
