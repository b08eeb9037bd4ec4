// SPDX-License-Identifier: MIT
//
// Include it in the body of a module, after graypeg_shape.vh.

// Every digit has this radix.
function all_radices_are(input integer uniform_radix);
  integer uniform_digit;
  begin
    all_radices_are = 1'b1;
    for (uniform_digit = 0; uniform_digit < DIGITS; uniform_digit = uniform_digit + 1)
      if (radix_of(uniform_digit) != uniform_radix) all_radices_are = 1'b0;
  end
endfunction
