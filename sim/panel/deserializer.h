/*
 * Bits to words. It finds each port's word boundary from its clock lane, lines the ports up, and
 * undoes the cable's wiring.
 */
#ifndef LG_SIM_DESERIALIZER_H
#define LG_SIM_DESERIALIZER_H

#include "sim/panel/lane_map.h"
#include "sim/panel/probe.h"

enum {
    LG_WORD_BATCH = 128,
};

/* The bits that each slot sets in a word when it is high. Only the low 48 may be used. */
struct lg_slot_meanings {
    uint64_t of[LG_WORD_LANES][LG_WORD_SLOTS];
};

/* Each word in two halves, so that pixels can be copied and controls compared in bulk. */
struct lg_words {
    uint32_t low[LG_MAX_PORTS][LG_WORD_BATCH], high[LG_MAX_PORTS][LG_WORD_BATCH];
    size_t count;
    double start_ps, word_ps; /* signal time */
};

struct lg_word_sink {
    void *context;
    void (*words)(void *context, const struct lg_words *words);
    /* The clock lanes have all begun to carry 1100011, or one has stopped. */
    void (*lock)(void *context, struct lg_moment now, bool locked);
};

struct lg_deserializer {
    /* As found at the last lock. Masks have a bit for each port of the cable. */
    bool locked;
    unsigned skew_bits; /* from the earliest port's word boundary to the latest's */
    unsigned inverted_clocks;
    unsigned dead_clocks; /* ports that have gone on with no clock while another had one */

    /* The rest is private. */
    struct lg_word_sink sink;
    unsigned ports;
    struct lg_wiring wiring;
    uint64_t tables[LG_MAX_PORTS][LG_WORD_SLOTS][1 << LG_PAIRS_PER_PORT];
    int offsets[LG_MAX_PORTS];
    unsigned words_without_lock;

    /* Each port's six pairs, a byte a sample. */
    uint8_t samples[LG_MAX_PORTS][(LG_WORD_BATCH + 16) * LG_WORD_SLOTS];
    size_t next, held;
    struct lg_moment end; /* of the last sample held */
    double bit_ps;
    struct lg_words batch;
};

void lg_deserializer_init(struct lg_deserializer *deserializer, unsigned ports,
                          const struct lg_wiring *wiring, struct lg_word_sink sink);

/* Needed before the first sample, and allowed at any time after. */
void lg_deserializer_set_meanings(struct lg_deserializer *deserializer,
                                  const struct lg_slot_meanings *meanings);

void lg_deserializer_feed(struct lg_deserializer *deserializer, struct lg_moment start,
                          double bit_ps, const uint32_t *samples, size_t count);

/* The samples have stopped coming: the pairs float. */
void lg_deserializer_stop(struct lg_deserializer *deserializer);

#endif
