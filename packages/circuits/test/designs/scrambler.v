// Initial values that are not 0, and ranges that are not [n:0].
module top (input clk, input step, input [4:1] key, input [0:2] mode, output reg [11:4] state = 8'hb5, output [0:3] code);
  always @(posedge clk) if (step) state <= {state[10:4], state[11] ^ state[9] ^ state[8] ^ mode[0]};
  assign code = state[7:4] + key + mode;
endmodule
