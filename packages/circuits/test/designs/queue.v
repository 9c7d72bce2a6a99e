// A memory with one port for writing and two for reading, one of them registered.
module top (
  input clk, input push, input pop, input [5:0] item,
  output [5:0] front, output reg [5:0] last = 0, output full, output empty
);
  reg [5:0] slots [0:7];
  reg [3:0] head = 0, tail = 0;
  integer i;
  initial for (i = 0; i < 8; i = i + 1) slots[i] = 0;
  assign empty = head == tail;
  assign full = (head ^ tail) == 4'b1000;
  assign front = slots[head[2:0]];
  always @(posedge clk) begin
    if (push && !full) begin slots[tail[2:0]] <= item; tail <= tail + 1; end
    if (pop && !empty) begin last <= slots[head[2:0]]; head <= head + 1; end
  end
endmodule
