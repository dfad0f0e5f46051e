/* The mistakes that transmitters are known to make, and what each does to the slots. */
#ifndef LG_SIM_FAULT_H
#define LG_SIM_FAULT_H

#include "sim/diagnose/evidence.h"
#include "sim/diagnose/sentences.h"

/* The link as it is meant to be. */
struct lg_link_format {
    struct lg_lane_map map;
    unsigned ports;
    unsigned lanes_seen; /* the capture may have more than the map uses */
    bool split;
};

/* What a transmitter sends. */
struct lg_layout {
    struct lg_cargo cargo[LG_MAX_PORTS][LG_WORD_LANES][LG_WORD_SLOTS];
    int late[LG_MAX_PORTS][LG_WORD_LANES]; /* by this many slots */
    bool split;
};

/* In the order in which they act, from the picture to the cable. */
enum lg_fault_kind {
    LG_FAULT_MAPPING,
    LG_FAULT_SPLIT,
    LG_FAULT_COLOUR_ORDER,
    LG_FAULT_BITS_REVERSED,
    LG_FAULT_BITS_SWAPPED,
    LG_FAULT_BIT_COPIED,
    LG_FAULT_BIT_STUCK,
    LG_FAULT_BIT_INVERTED,
    LG_FAULT_PORT_ORDER,
    LG_FAULT_MIRROR,
    LG_FAULT_LANE_ORDER,
    LG_FAULT_PAIRS_SWAPPED,
    LG_FAULT_OFFSET,
    LG_FAULT_PAIR_STUCK,
    LG_FAULT_PAIR_INVERTED,
};

struct lg_fault {
    enum lg_fault_kind kind;
    uint8_t ports, lanes;         /* where it acts: masks of one, or of all */
    int a, b;                     /* a mapping, signals, pairs as 5 x port + lane, a level, slots */
    uint8_t order[LG_WORD_LANES]; /* place n gets what belongs in place order[n] */
};

enum {
    LG_MAX_FAULTS = 8192,
    LG_GREATEST_OFFSET = 3, /* 4 slots late is 3 slots early */
};

/* Every single fault that this link could have, the commonest first. Returns how many. */
size_t lg_list_faults(const struct lg_link_format *link, struct lg_fault faults[LG_MAX_FAULTS]);

void lg_layout_init(struct lg_layout *layout, const struct lg_link_format *link);
void lg_fault_apply(const struct lg_fault *fault, const struct lg_link_format *link,
                    struct lg_layout *layout);

/* Adds a clause to the last sentence. */
void lg_fault_describe(const struct lg_fault *fault, const struct lg_link_format *link,
                       struct lg_sentences *sentences);

#endif
