# SPDX-License-Identifier: MIT
#
# Writes the frame in which a core is timed, from its ports as Yosys dumps them. Variables:
# `instance`, the module and its parameters; `outputs`, all or a list of the ports to connect.
#
# Each clock has one output pin: the top of a shift register into which the outputs are folded, so
# that no logic is optimised away. A one-bit input passes through two registers, and a wider one
# comes from a shift register. With several clocks, a port belongs to the clock whose prefix it has.
# Every register here is named frame_*, and takes one logic cell.

$1 == "wire" {
  width = 1
  for (field = 2; field < NF; field++) {
    if ($field == "width") width = $(field + 1)
    if ($field ~ /^(in|out)put$/) { direction = $field; port = $(field + 1) }
  }
  names[port] = substr($NF, 2); widths[port] = width; directions[port] = direction
  ports++
}

function connected(name) { return outputs == "all" || index("," outputs ",", "," name ",") }

function frame_domain(clock,    prefix, port, name, bits, folded, folded_bits) {
  prefix = substr(clock, 1, length(clock) - 3)
  pins = pins ", input wire " clock ", output wire " prefix "pin"
  wires = wires ", ." clock "(" clock ")"
  for (port = 1; port <= ports; port++) {
    name = names[port]; bits = widths[port]
    if (name == clock || substr(name, 1, length(prefix)) != prefix) continue
    if (directions[port] == "input") {
      pins = pins ", input wire " name
      body = body sprintf("  reg [%d:0] frame_%s;\n", bits, name)
      body = body sprintf("  always @(posedge %s) frame_%s <= {frame_%s[%d:0], %s};\n",
                          clock, name, name, bits - 1, name)
      wires = wires sprintf(", .%s(frame_%s[%d:1])", name, name, bits)
    } else if (connected(name)) {
      body = body sprintf("  wire [%d:0] %s;\n", bits - 1, name)
      wires = wires ", ." name "(" name ")"
      folded = ", " name folded; folded_bits += bits; found[name] = 1
    }
  }
  if (!folded_bits) return
  name = "frame_" prefix "fold"
  body = body sprintf("  reg [%d:0] %s;\n", folded_bits - 1, name)
  body = body sprintf("  always @(posedge %s) %s <= (%s << 1) ^ {%s};\n",
                      clock, name, name, substr(folded, 3))
  body = body sprintf("  assign %spin = %s[%d];\n", prefix, name, folded_bits - 1)
}

END {
  for (port = 1; port <= ports; port++) if (names[port] ~ /(^|_)clk$/) frame_domain(names[port])
  for (wanted = outputs == "all" ? 0 : split(outputs, list, ","); wanted > 0; wanted--) {
    if (list[wanted] in found) continue
    print "error: OUTPUTS names '" list[wanted] "', which is not an output" > "/dev/stderr"
    exit 2
  }
  printf "module frame (%s);\n%s  %s core (%s);\nendmodule\n",
         substr(pins, 3), body, instance, substr(wires, 3)
}
