// SPDX-License-Identifier: MIT
//
// Between ranks, odometer readings and words.
//
// Let turns(i) be the number that the reading shows above digit i: how often that digit has rolled
// over. A reflected digit is the reading's digit, mirrored when turns(i) is odd. A modular digit is
// the reading's digit less turns(i), modulo its radix. For one radix these are Algorithms 7 and 9
// of Bouyuklieva et al.

#include "lib/shape.h"

#include <limits.h>

// Big numbers are cut into groups of digits, to take one pass over them for each group and not for
// each digit. A group is full when another radix might overflow it.
#define FULL_GROUP (ULONG_MAX / GRAYPEG_MAX_RADIX)

void graypeg_reading_of_rank(const graypeg_shape *shape, const mpz_t rank, graypeg_digit *reading) {
    mpz_t rest;
    mpz_init(rest);
    mpz_add(rest, rank, shape->skipped);
    for (size_t i = 0; i < shape->digits;) {
        unsigned long size = 1;
        size_t end = i;
        while (end < shape->digits && size <= FULL_GROUP)
            size *= shape->radix[end++];
        unsigned long group = mpz_tdiv_q_ui(rest, rest, size);
        for (; i < end; i++) {
            reading[i] = (graypeg_digit)(group % shape->radix[i]);
            group /= shape->radix[i];
        }
    }
    mpz_clear(rest);
}

void graypeg_rank_of_reading(const graypeg_shape *shape, const graypeg_digit *reading, mpz_t rank) {
    mpz_set_ui(rank, 0);
    for (size_t i = shape->digits; i > 0;) {
        unsigned long size = 1, group = 0;
        for (; i > 0 && size <= FULL_GROUP; i--) {
            size *= shape->radix[i - 1];
            group = group * shape->radix[i - 1] + reading[i - 1];
        }
        mpz_mul_ui(rank, rank, size);
        mpz_add_ui(rank, rank, group);
    }
    mpz_sub(rank, rank, shape->skipped);
}

// turns(index) modulo the digit's radix. It reads upwards until the radices passed make a multiple
// of that radix, which with equal radices is after one digit.
static unsigned turns_modulo_radix(const graypeg_shape *shape, const graypeg_digit *reading,
                                   size_t index) {
    const uint32_t radix = shape->radix[index];
    uint64_t turns = 0;
    uint32_t weight = 1;
    for (size_t i = index + 1; i < shape->digits && weight != 0; i++) {
        turns += (uint64_t)weight * reading[i];
        weight = weight * shape->radix[i] % radix;
    }
    return (unsigned)(turns % radix);
}

// What is added to the reading's digit, modulo its radix, to give a modular or projective digit.
static unsigned modular_shift(const graypeg_shape *shape, const graypeg_digit *reading,
                              size_t index) {
    if (shape->order == GRAYPEG_PROJECTIVE && index == shape->digits - 1)
        return 2;
    return shape->radix[index] - turns_modulo_radix(shape, reading, index);
}

// Each step above a digit changes both turns(i) and the sum of the word's digits above it by one,
// so the two have the same parity (Theorem 1 of Bouyuklieva et al.).
static void reflect(const graypeg_shape *shape, const graypeg_digit *from, graypeg_digit *to,
                    const graypeg_digit *word) {
    bool odd = false;
    for (size_t i = shape->digits; i-- > 0;) {
        to[i] = odd ? (graypeg_digit)(shape->radix[i] - 1 - from[i]) : from[i];
        odd ^= word[i] & 1;
    }
}

void graypeg_word_of_reading(const graypeg_shape *shape, const graypeg_digit *reading,
                             graypeg_digit *word) {
    if (shape->order == GRAYPEG_REFLECTED) {
        reflect(shape, reading, word, word);
        return;
    }
    for (size_t i = 0; i < shape->digits; i++)
        word[i] =
            (graypeg_digit)((reading[i] + modular_shift(shape, reading, i)) % shape->radix[i]);
}

void graypeg_reading_of_word(const graypeg_shape *shape, const graypeg_digit *word,
                             graypeg_digit *reading) {
    if (shape->order == GRAYPEG_REFLECTED) {
        reflect(shape, word, reading, word);
        return;
    }
    for (size_t i = shape->digits; i-- > 0;) {
        const unsigned radix = shape->radix[i];
        reading[i] = (graypeg_digit)((word[i] + radix - modular_shift(shape, reading, i)) % radix);
    }
}
