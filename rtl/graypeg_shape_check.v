// SPDX-License-Identifier: MIT
//
// Stops elaboration when DIGITS, RADIX, RADICES or WRAP is out of range.
//
// Verilog-2005 has no $error, so each refusal instantiates a module that does not exist. Every tool
// then prints that module's name, which is the message.

`include "graypeg_prologue.vh"
`GRAYPEG_TIMESCALE

module graypeg_shape_check #(
    parameter integer DIGITS = 1,
    parameter integer RADIX = 2,
    parameter [16*DIGITS-1:0] RADICES = 0,
    parameter integer WRAP = 1
) ();
  `include "graypeg_shape.vh"

  genvar i;
  generate
    if (DIGITS < 1 || DIGITS > 256) begin : g_bad_digits
      graypeg_error_DIGITS_must_be_1_to_256 refuse ();
    end else if (RADIX < 2 || RADIX > 65535) begin : g_bad_radix
      graypeg_error_RADIX_must_be_2_to_65535 refuse ();
    end else if (WRAP != 0 && WRAP != 1) begin : g_bad_wrap
      graypeg_error_WRAP_must_be_0_or_1 refuse ();
    end else begin : g_radices
      for (i = 0; i < DIGITS; i = i + 1) begin : g_digit
        if (given_radix_of(i) < 2 || radix_of(i) > RADIX) begin : g_bad_radices
          graypeg_error_RADICES_entries_must_be_0_or_2_to_RADIX refuse ();
        end
      end
    end
  endgenerate
endmodule

`resetall
