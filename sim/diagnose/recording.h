/* The last few frames' worth of words, slot for slot as they were on the wires. */
#ifndef LG_SIM_RECORDING_H
#define LG_SIM_RECORDING_H

#include "sim/panel/deserializer.h"

struct lg_recording {
    unsigned ports;
    int64_t first, end; /* the word clocks that are held, counted from the last lock */

    /* The rest is private. */
    int64_t capacity;
    uint64_t *words;
    struct lg_deserializer deserializer;
};

struct lg_recording *lg_recording_new(const struct lvdsgen_panel *profile,
                                      struct lvdsgen_error *error);
void lg_recording_free(struct lg_recording *recording);

void lg_recording_feed(struct lg_recording *recording, struct lg_moment start, double bit_ps,
                       const uint32_t *samples, size_t count);

/* Lane l's slot s is bit 7 l + s. A word that is not held is 0. */
static inline uint64_t lg_recorded_word(const struct lg_recording *recording, unsigned port,
                                        int64_t clock)
{
    if (clock < recording->first || clock >= recording->end)
        return 0;
    return recording->words[(uint64_t)(clock % recording->capacity) * recording->ports + port];
}

/* Where a frame's lines lie in a recording. */
struct lg_recorded_frame {
    unsigned first_row; /* more than 0 if the recording was too short to keep the top */
    int64_t starts[LG_MAX_AXIS];
};

/*
 * Finds the last frame of that size. DE is not taken on trust: any slot will do, of either
 * polarity, that is on for as long as a line, as many times in a row as there are lines.
 */
bool lg_recording_find_frame(const struct lg_recording *recording, unsigned line_words,
                             unsigned height, struct lg_recorded_frame *frame);

#endif
