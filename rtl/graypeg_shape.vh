// SPDX-License-Identifier: MIT
//
// What follows from DIGITS, RADIX and RADICES. Include it in the body of a module that has all three.

// The radix of one digit.
function integer radix_of(input integer shape_digit);
  begin
    radix_of = {16'd0, RADICES[16*shape_digit+:16]};
    if (radix_of == 0) radix_of = RADIX;
  end
endfunction
