// Enables, a synchronous reset, and an asynchronous one of each polarity.
module top (
  input clk, input clear, input awake, input halt, input load, input run, input [7:0] start,
  output reg [7:0] left = 0, output reg expired = 0, output reg [3:0] laps = 0
);
  always @(posedge clk)
    if (clear) left <= 8'h5a;
    else if (load) left <= start;
    else if (run) left <= left - 8'd7;
  always @(posedge clk or negedge awake)
    if (!awake) expired <= 1;
    else if (run) expired <= left < 8'd64;
  always @(posedge clk or posedge halt)
    if (halt) laps <= 4'b0110;
    else laps <= laps + expired;
endmodule
