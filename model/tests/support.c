// SPDX-License-Identifier: MIT

#include "tests/support.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static char context[256];

void fail_in_context(const char *condition, const char *file, int line) {
    char message[2 * sizeof context];
    snprintf(message, sizeof message, "%s, with %s", condition, context);
    _assert_true(0, message, file, line);
    abort();
}

static void note_context(const graypeg_shape *shape, const char *algorithm) {
    size_t length =
        (size_t)snprintf(context, sizeof context, "%s, order %d, radices",
                         algorithm ? algorithm : "the default", graypeg_shape_order(shape));
    for (size_t i = graypeg_shape_digits(shape); i-- > 0 && length < sizeof context;)
        length += (size_t)snprintf(context + length, sizeof context - length, " %u",
                                   graypeg_shape_radix(shape, i));
}

// ---- Seeded shapes ----

unsigned random_below(unsigned limit) {
    static uint64_t state = 2016;
    state = state * 6364136223846793005U + 1442695040888963407U;
    return (unsigned)(state >> 33) % limit;
}

graypeg_shape *uniform_shape(graypeg_order order, size_t digits, unsigned radix) {
    graypeg_shape *shape;
    assert_ok(graypeg_shape_new(&shape, order, digits, radix));
    return shape;
}

// Small radices are the likeliest, as their carries are the longest.
static unsigned random_radix(void) {
    static const unsigned spreads[] = {1, 2, 2, 4, 4, 9, 9, 300};
    return 2 + random_below(spreads[random_below(COUNT_OF(spreads))]);
}

// NULL unless the shape that was drawn exists, is served, and has at most `words` words.
static graypeg_shape *draw_shape(const char *algorithm, size_t digits, double words) {
    static unsigned radices[GRAYPEG_MAX_DIGITS];
    const bool uniform = random_below(2);
    const unsigned odd = random_below(3) == 0;
    for (size_t i = 0; i < digits; i++) {
        radices[i] = uniform && i > 0 ? radices[0] : random_radix() | odd;
        words /= radices[i];
    }
    graypeg_shape *shape;
    if (words < 1 ||
        graypeg_shape_new_mixed(&shape, random_below(3), digits, radices) != GRAYPEG_OK)
        return NULL;
    if (!graypeg_algorithm_serves(algorithm, shape)) {
        graypeg_shape_free(shape);
        return NULL;
    }
    note_context(shape, algorithm);
    return shape;
}

graypeg_shape *random_small_shape(const char *algorithm, unsigned words) {
    graypeg_shape *shape = NULL;
    while (!shape)
        shape = draw_shape(algorithm, 1 + random_below(14), words);
    return shape;
}

graypeg_shape *random_wide_shape(const char *algorithm, size_t digits) {
    graypeg_shape *shape = NULL;
    for (int attempt = 0; !shape && attempt < 1000; attempt++)
        shape = draw_shape(algorithm, digits, HUGE_VAL);
    return shape;
}

// ---- Iterators ----

graypeg_iter *iterate(const graypeg_shape *shape, const char *algorithm, mpz_srcptr from,
                      mpz_srcptr to) {
    note_context(shape, algorithm);
    graypeg_iter *iter;
    require(graypeg_iter_new(&iter, shape, algorithm, from, to) == GRAYPEG_OK);
    return iter;
}

graypeg_iter *iterate_range(const graypeg_shape *shape, const char *algorithm, size_t from,
                            size_t to) {
    mpz_t first, last;
    mpz_init_set_ui(first, from);
    mpz_init_set_ui(last, to);
    graypeg_iter *iter = iterate(shape, algorithm, first, last);
    mpz_clears(first, last, NULL);
    return iter;
}

size_t small_count(const graypeg_shape *shape) {
    mpz_t count;
    mpz_init(count);
    graypeg_count(shape, count);
    const size_t words = mpz_get_ui(count);
    mpz_clear(count);
    return words;
}

void require_same_state(const graypeg_iter *a, const graypeg_iter *b, size_t digits) {
    require(memcmp(graypeg_word(a), graypeg_word(b), digits * sizeof(graypeg_digit)) == 0);
    for (size_t i = 0; i <= digits; i++) {
        require(graypeg_peg(a, i) == graypeg_peg(b, i));
        require(graypeg_producer_digit(a, i) == graypeg_producer_digit(b, i));
        require(graypeg_queue_entry(a, i) == graypeg_queue_entry(b, i));
    }
    require(graypeg_queue_length(a) == graypeg_queue_length(b));
    require(graypeg_producer_index(a) == graypeg_producer_index(b));
}

// ---- The definitions ----

// A list of words that are all `width` digits wide.
struct list {
    const graypeg_shape *shape;
    graypeg_digit *digit;
    size_t width, count;
};

static graypeg_digit *word_at(const struct list *list, size_t rank) {
    return &list->digit[rank * list->width];
}

static graypeg_digit *append_copy(struct list *list, const graypeg_digit *word) {
    return memcpy(word_at(list, list->count++), word, list->width * sizeof *word);
}

// Puts a digit in front of the code so far. Each new value is followed by the code again: mirrored
// if reflected, and if modular shifted so that it starts where the last copy ended.
static void add_digit(struct list *list, size_t index) {
    const size_t block = list->count;
    for (unsigned value = 1; value < graypeg_shape_radix(list->shape, index); value++) {
        const size_t end = list->count - 1;
        for (size_t rank = 0; rank < block; rank++) {
            const bool reflected = graypeg_shape_order(list->shape) == GRAYPEG_REFLECTED;
            graypeg_digit *word = append_copy(list, word_at(list, reflected ? end - rank : rank));
            word[index] = value;
            for (size_t i = 0; !reflected && i < index; i++)
                word[i] = (word[i] + word_at(list, end)[i]) % graypeg_shape_radix(list->shape, i);
        }
    }
}

static struct list zero_word(const graypeg_shape *shape, size_t room) {
    const size_t width = graypeg_shape_digits(shape);
    struct list list = {shape, calloc(room * width, sizeof(graypeg_digit)), width, 1};
    require(list.digit);
    return list;
}

// Construction (8) of Bouyuklieva et al.: after the words with a leading 0 comes a leading 1 before
// the modular code, whose own first digit is raised by one.
static struct list projective_words(const graypeg_shape *shape, size_t room) {
    struct list list = zero_word(shape, room), modular = zero_word(shape, room);
    list.digit[0] = 1;
    for (size_t lead = 1; lead < list.width; lead++) {
        add_digit(&modular, lead - 1);
        for (size_t rank = 0; rank < modular.count; rank++) {
            graypeg_digit *word = append_copy(&list, word_at(&modular, rank));
            word[lead] = 1;
            word[lead - 1] = (word[lead - 1] + 1) % graypeg_shape_radix(shape, 0);
        }
    }
    free(modular.digit);
    return list;
}

graypeg_digit *defined_words(const graypeg_shape *shape, size_t *count) {
    size_t room = 1;
    for (size_t i = 0; i < graypeg_shape_digits(shape); i++)
        room *= graypeg_shape_radix(shape, i);
    struct list list;
    if (graypeg_shape_order(shape) == GRAYPEG_PROJECTIVE) {
        list = projective_words(shape, room);
    } else {
        list = zero_word(shape, room);
        for (size_t i = 0; i < list.width; i++)
            add_digit(&list, i);
    }
    *count = list.count;
    return list.digit;
}
