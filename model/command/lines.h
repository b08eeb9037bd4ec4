// SPDX-License-Identifier: MIT
//
// Standard input as lines, however an editor, a shell or a spreadsheet saved them.

#ifndef GRAYPEG_COMMAND_LINES_H
#define GRAYPEG_COMMAND_LINES_H

#include <stdbool.h>
#include <stddef.h>

enum { LONGEST_LINE = 65536 };

// Zeroed, it stands at the start of the input.
struct lines {
    unsigned long number; // of the line last returned, from 1
    enum { UNKNOWN_ENCODING, BYTES, UTF16_LITTLE, UTF16_BIG } encoding;
    bool after_return, ended;
    size_t next, end;
    unsigned char input[65536];
    char line[LONGEST_LINE + 4];
};

// The next line that holds anything, without the spaces or quotes round it; NULL at the end.
// Standard output is flushed before each wait for input, so that a program can converse with ours.
const char *next_line(struct lines *lines);

#endif
