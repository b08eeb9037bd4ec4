// SPDX-License-Identifier: MIT
//
// Starts one of the three machines far into its order, which no run from reset could reach.

#pragma once

#include "stream.h"

// The part of a machine that decides the steps. The bank of digits is handled here.
struct MachineState {
    // Steps that must remain between a start and the move that it is meant to show.
    uint64_t lead;
    // Whether `write` can set up the state that the model has at this word.
    bool (*can_start)(const Shape &shape, const graypeg_iter *model);
    // Writes that state just after a reset. It may clock the design.
    void (*write)(Run &run, const Shape &shape, const graypeg_iter *model);
    // Checks what the outputs do not show, once the move is past. May be null.
    void (*check)(Run &run, Stream &stream, const mpz_class &rank);
};

// Compares the core with the model across the first move of every digit, across a later one at
// random, across the wrap, and where the disks are most scattered.
void check_high_digits(Run &run, const MachineState &state);

// Whether a digit's next move is down.
bool is_falling(const Shape &shape, const graypeg_digit *word, size_t index);
