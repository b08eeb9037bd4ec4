// SPDX-License-Identifier: MIT
//
// Internal. All that graypeg_shape_check refuses, and in the same way a bad ORDER or GRAY_DIGITS.

`include "graypeg_prologue.vh"
`GRAYPEG_TIMESCALE

module graypeg_order_check #(
    parameter integer DIGITS = 1,
    parameter integer RADIX = 2,
    parameter [16*DIGITS-1:0] RADICES = 0,
    parameter [127:0] ORDER = "REFLECTED",
    parameter integer GRAY_DIGITS = 0,
    parameter integer WRAP = 1
) ();
  `include "graypeg_shape.vh"
  `include "graypeg_uniform.vh"

  graypeg_shape_check #(
      .DIGITS(DIGITS), .RADIX(RADIX), .RADICES(RADICES), .WRAP(WRAP)) shape_check ();

  generate
    if (ORDER != "REFLECTED" && ORDER != "MODULAR" && ORDER != "PROJECTIVE") begin : g_bad_order
      graypeg_error_ORDER_must_be_REFLECTED_MODULAR_or_PROJECTIVE refuse ();
    end else if (GRAY_DIGITS != 0 && GRAY_DIGITS != 1) begin : g_bad_gray_digits
      graypeg_error_GRAY_DIGITS_must_be_0_or_1 refuse ();
    end else if (ORDER == "PROJECTIVE" && !all_radices_are(radix_of(0))) begin : g_bad_radices
      graypeg_error_RADICES_must_all_be_equal_when_ORDER_is_PROJECTIVE refuse ();
    end
  endgenerate
endmodule

`resetall
