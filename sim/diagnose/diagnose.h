/* Says in words why a picture came out wrong. */
#ifndef LG_SIM_DIAGNOSE_H
#define LG_SIM_DIAGNOSE_H

#include "sim/diagnose/fault.h"

struct lg_case {
    struct lg_link_format link;
    const struct lg_recording *recording;
    const struct lvdsgen_image *expected;
    const struct lvdsgen_image *received; /* NULL if no frame came whole */
};

/* Adds a sentence for each fault, and then for each other cause that the picture allows. */
bool lg_diagnose(const struct lg_case *facts, struct lg_sentences *sentences,
                 struct lvdsgen_error *error);

/* Adds "R7, G0" to the last sentence. */
void lg_say_bits(struct lg_sentences *sentences, uint32_t bits, unsigned depth);

#endif
