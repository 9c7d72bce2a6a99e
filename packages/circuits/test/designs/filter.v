// Three levels of hierarchy, with parameters and an output that is left open.
module delay #(parameter WIDTH = 4) (input clk, input take, input [WIDTH-1:0] d, output reg [WIDTH-1:0] q = 0);
  always @(posedge clk) if (take) q <= d;
endmodule

module tap #(parameter WEIGHT = 1) (input clk, input take, input [3:0] x, input [9:0] sum, output [3:0] older, output [9:0] total);
  delay #(4) line (clk, take, x, older);
  assign total = sum + older * WEIGHT;
endmodule

module top (input clk, input take, input [3:0] x, output [9:0] y);
  wire [3:0] first, second;
  wire [9:0] a, b, c;
  tap #(3) t0 (clk, take, x, 10'd0, first, a);
  tap #(11) t1 (clk, take, first, a, second, b);
  tap #(3) t2 (.clk(clk), .take(take), .x(second), .sum(b), .older(), .total(c));
  delay #(10) result (clk, 1'b1, c, y);
endmodule
