// What the real signature's generators compute.

export const UNARY = {
  neg: (x: number): number => -x,
  exp: Math.exp,
  log: Math.log,
  sqrt: Math.sqrt,
  sin: Math.sin,
  cos: Math.cos,
  tanh: Math.tanh,
  sigmoid: (x: number): number => 1 / (1 + Math.exp(-x)),
  abs: Math.abs,
  sign: Math.sign,
  relu: (x: number): number => Math.max(x, 0),
};

export const BINARY = {
  add: (x: number, y: number): number => x + y,
  sub: (x: number, y: number): number => x - y,
  mul: (x: number, y: number): number => x * y,
  div: (x: number, y: number): number => x / y,
};
