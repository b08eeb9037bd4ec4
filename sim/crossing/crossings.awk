# SPDX-License-Identifier: MIT
#
# Reads an iCE40 netlist as BLIF, and prints how many wires cross between its clocks. Fails unless
# each runs from a flip-flop straight into a chain of `stages` flip-flops that has no branch and is
# named as the timing constraints expect. The words of the FIFO's memory are the one exception.
#
# A port X_name belongs to the clock X_clk. The .names lines give the other names of each net.

function net(name) { return name in alias ? net(alias[name]) : name }
function clock_of_port(name) { sub(/_.*/, "_clk", name); return name }
function wrong(what) { print what; failed = 1 }

# Does a register or an input that is not on this clock reach this net?
function foreign(name, clock,    cell, i) {
  name = net(name)
  if (name in domain) return domain[name] != clock && !(name in memory)
  if (!(name in gate)) return 0
  cell = gate[name]
  for (i = 1; i <= inputs[cell]; i++) if (foreign(pin[cell, input[cell, i]], clock)) return 1
  return 0
}

function follow_chain(cell, clock,    stage, out) {
  if (!(net(pin[cell, "Q"]) in first)) wrong(pin[cell, "Q"] " is not named graypeg_sync_first")
  for (stage = 1; stage <= stages; stage++) {
    out = net(pin[cell, "Q"])
    if (type[cell] !~ /^SB_DFF(SS)?$/ || net(pin[cell, "C"]) != clock)
      return wrong("stage " stage " at " out " is not a plain flip-flop on " clock)
    if (stage == stages) return
    if (loads[out] != 1 || load_pin[out] != "D") return wrong("the chain branches at " out)
    cell = load_cell[out]
  }
}

$1 == ".inputs" { for (i = 2; i <= NF; i++) domain[$i] = clock_of_port($i) }
$1 == ".outputs" { for (i = 2; i <= NF; i++) output[$i] = 1 }
$1 == ".names" && NF == 3 { alias[$3] = $2 }
$1 == ".subckt" {
  type[++cells] = $2
  for (i = 3; i <= NF; i++) {
    name = substr($i, 1, index($i, "=") - 1)
    pin[cells, name] = substr($i, length(name) + 2)
    if (name !~ /^(O|CO|Q|RDATA.*)$/) input[cells, ++inputs[cells]] = name
  }
}

END {
  for (name in alias) names[name]
  for (key in pin) {
    split(key, part, SUBSEP); cell = part[1]; name = net(pin[key]); names[name]
    if (part[2] ~ /^C?O$/) gate[name] = cell
    else if (part[2] == "Q") { domain[name] = net(pin[cell, "C"]); flip_flop[name] }
    else if (part[2] ~ /^RDATA/) domain[name] = net(pin[cell, "RCLK"])
    else { loads[name]++; load_cell[name] = cell; load_pin[name] = part[2] }
  }
  for (name in names) {
    if (name ~ /graypeg_sync_first(\[[0-9]+\])?$/) first[net(name)]
    if (name ~ /graypeg_fifo_memory(\[[0-9]+\])+$/) memory[net(name)]
  }
  for (name in output) {
    loads[net(name)]++
    if (foreign(name, clock_of_port(name))) wrong("the other clock reaches the output " name)
  }
  for (cell = 1; cell <= cells; cell++) {
    for (i = 1; i <= inputs[cell] && type[cell] ~ /DFF|RAM/; i++) {
      port = input[cell, i]; name = net(pin[cell, port])
      clock = net(pin[cell, type[cell] ~ /DFF/ ? "C" : port ~ /^R/ ? "RCLK" : "WCLK"])
      if (!foreign(name, clock)) continue
      if (port == "D" && name in flip_flop) { crossings++; follow_chain(cell, clock) }
      else wrong("the other clock reaches pin " port " of a " type[cell] " through logic, at " name)
    }
  }
  if (failed) exit 1
  print crossings + 0
}
