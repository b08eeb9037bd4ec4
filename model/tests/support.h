// SPDX-License-Identifier: MIT
//
// What the library's tests share: seeded shapes, and the three orders written out from their
// definitions, with none of the library's code.

#ifndef GRAYPEG_TESTS_SUPPORT_H
#define GRAYPEG_TESTS_SUPPORT_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "graypeg.h"

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))
#define assert_ok(status) assert_int_equal(status, GRAYPEG_OK)

// As assert_true, but fast enough for inner loops, and it names the shape and the algorithm.
#define require(condition) ((condition) ? (void)0 : fail_in_context(#condition, __FILE__, __LINE__))
_Noreturn void fail_in_context(const char *condition, const char *file, int line);

unsigned random_below(unsigned limit);

graypeg_shape *uniform_shape(graypeg_order order, size_t digits, unsigned radix);

// A shape of at most `words` words that the algorithm serves.
graypeg_shape *random_small_shape(const char *algorithm, unsigned words);

// A shape of `digits` digits that the algorithm serves, or NULL if there is none.
graypeg_shape *random_wide_shape(const char *algorithm, size_t digits);

// An iterator that must be made without error.
graypeg_iter *iterate(const graypeg_shape *shape, const char *algorithm, mpz_srcptr from,
                      mpz_srcptr to);
graypeg_iter *iterate_range(const graypeg_shape *shape, const char *algorithm, size_t from,
                            size_t to);

size_t small_count(const graypeg_shape *shape);

// Every word of the order, one after another, by its recursive definition. The caller frees it.
graypeg_digit *defined_words(const graypeg_shape *shape, size_t *count);

// The two iterators show the same word, pegs, queue and producer.
void require_same_state(const graypeg_iter *a, const graypeg_iter *b, size_t digits);

#endif
