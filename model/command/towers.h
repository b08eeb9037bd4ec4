// SPDX-License-Identifier: MIT
//
// The two ways in which `graypeg towers` shows a walk. Disks are numbered like their digits, from
// 0, and are shown to the user by the paper's names, from D1.

#ifndef GRAYPEG_COMMAND_TOWERS_H
#define GRAYPEG_COMMAND_TOWERS_H

#include "command/shape.h"

enum { MOST_DISKS = 32, MOST_PEGS = 32, MOST_SVG_WORDS = 4096 };

// Room for the text of a word of MOST_DISKS digits.
enum { TOWER_WORD_TEXT = 6 * MOST_DISKS };

// How many disks lie under this one.
static inline unsigned disk_level(const struct walk *walk, size_t disk) {
    unsigned level = 0;
    for (size_t larger = disk + 1; larger < graypeg_shape_digits(walk->shape); larger++)
        level += graypeg_peg(walk->iter, larger) == graypeg_peg(walk->iter, disk);
    return level;
}

// `delay` is the milliseconds that a move takes.
void play_as_text(const struct walk *walk, unsigned delay);
void play_as_svg(const struct walk *walk, size_t words, unsigned delay, FILE *svg);

#endif
