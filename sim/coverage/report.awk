# SPDX-License-Identifier: MIT
#
# Reads lines of FILE LINE COUNT, sorted by file and line, in which a line may appear many times.
# Prints the lines that never ran, and the share that did. The variable `title` says of what.

{
  place = $1 SUBSEP $2
  if (!(place in count)) { files[++places] = $1; lines[places] = $2 }
  count[place] += $3
}

END {
  if (!places) { print "error: no coverage was recorded for " title > "/dev/stderr"; exit 1 }
  for (i = 1; i <= places; i++) {
    if (count[files[i], lines[i]] > 0) { covered++; continue }
    printf "%s%s", files[i] == shown ? " " : (shown ? "\n" : "") "  " files[i] ": ", lines[i]
    shown = files[i]
  }
  printf "%s%s: %d of %d lines ran (%.1f%%)\n", shown ? "\n" : "", title, covered, places,
         100 * covered / places
}
