/*
 * A frame boiled down, so that any theory of what each slot carries can be tested at once.
 *
 * Each word clock of the picture gets a random 64-bit weight. The fingerprint of a slot is the sum
 * of the weights at which it is high, and that of an expected colour bit is the same sum. They are
 * equal if the slot carries the bit; and they add up to the total weight if it carries its inverse.
 */
#ifndef LG_SIM_EVIDENCE_H
#define LG_SIM_EVIDENCE_H

#include "host/image/image.h"
#include "sim/diagnose/recording.h"

/* A slot that is early or late lies in a neighbouring word, so those are summed too. */
enum {
    LG_WORDS_EITHER_SIDE = 2,
    LG_SLOTS_IN_VIEW = (2 * LG_WORDS_EITHER_SIDE + 1) * LG_WORD_SLOTS,
};

struct lg_fingerprints {
    uint64_t slot[LG_MAX_PORTS][LG_WORD_LANES][LG_SLOTS_IN_VIEW];
    uint64_t total;
};

struct lg_evidence {
    struct lg_fingerprints active;
    struct lg_fingerprints border; /* of the words just outside each line, where DE is low */
    uint64_t expected[2][LG_MAX_PORTS][LG_COLOUR_SIGNALS]; /* interleaved, and split */
};

/* What a slot may be thought to carry. */
struct lg_cargo {
    uint8_t signal; /* of lane_map.h, or one of those below */
    uint8_t port;   /* whose pixels */
    bool inverted;
};

enum {
    LG_SIGNAL_LOW = LG_SIGNAL_SPARE + 1, /* throughout the picture */
    LG_SIGNAL_DEAD,                      /* low in the blanking too */
    LG_SIGNAL_STEADY, /* at either level throughout the picture, as a sync should be */
};

void lg_evidence_gather(struct lg_evidence *evidence, const struct lg_recording *recording,
                        const struct lg_recorded_frame *frame,
                        const struct lvdsgen_image *expected);

/* `slot` may run into the words either side. Nothing speaks against HS, VS or the spare bit. */
static inline bool lg_evidence_allows(const struct lg_evidence *evidence, unsigned port,
                                      unsigned lane, int slot, struct lg_cargo cargo, bool split)
{
    int at = LG_WORDS_EITHER_SIDE * LG_WORD_SLOTS + slot;
    uint64_t seen = evidence->active.slot[port][lane][at];
    uint64_t border = evidence->border.slot[port][lane][at];
    if (cargo.inverted) {
        seen = evidence->active.total - seen;
        border = evidence->border.total - border;
    }

    switch (cargo.signal) {
    case LG_SIGNAL_DE:
        return seen == evidence->active.total && border == 0;
    case LG_SIGNAL_LOW:
        return seen == 0;
    case LG_SIGNAL_DEAD:
        return seen == 0 && border == 0;
    case LG_SIGNAL_STEADY:
        return seen == 0 || seen == evidence->active.total;
    default:
        return cargo.signal >= LG_COLOUR_SIGNALS ||
               seen == evidence->expected[split][cargo.port][cargo.signal];
    }
}

/* The bits of a pixel, at that depth, that never change in the picture or that copy another. */
uint32_t lg_unproven_bits(const struct lvdsgen_image *picture, unsigned depth);

#endif
