/* A short list of sentences for a report. */
#ifndef LG_SIM_SENTENCES_H
#define LG_SIM_SENTENCES_H

#include "host/base/error.h"

/* Starts zeroed. Once it is full, a new sentence takes the place of the last. */
struct lg_sentences {
    char text[16][512];
    size_t count;
};

void lg_sentences_add(struct lg_sentences *sentences, const char *format, ...) LG_PRINTF(2, 3);

/* Adds to the end of the last sentence. */
void lg_sentences_extend(struct lg_sentences *sentences, const char *format, ...) LG_PRINTF(2, 3);

#endif
