/* A byte pipe to the gateware, and the little that cannot go through it. */
#ifndef LG_DEVICE_TRANSPORT_H
#define LG_DEVICE_TRANSPORT_H

#include "lvdsgen.h"

struct lg_board;

/* An implementation puts this first in its own struct. */
struct lg_transport {
    const char *name; /* for messages */
    /* Whose limits and clocks apply; NULL for a simulator that has none. */
    const struct lg_board *board;

    bool (*send)(struct lg_transport *self, const uint8_t *bytes, size_t count,
                 struct lvdsgen_error *error);

    /* Returns as soon as there is a byte. A time-out is no failure: it leaves *count at 0. */
    bool (*receive)(struct lg_transport *self, uint8_t *bytes, size_t room, size_t *count,
                    unsigned timeout_ms, struct lvdsgen_error *error);

    /* Fails if the user has interrupted the program. */
    bool (*wait)(struct lg_transport *self, unsigned ms, struct lvdsgen_error *error);

    /*
     * Makes the word and serial clocks that the panel needs. It is called with the panel off, and
     * may reload the FPGA, which then has lost its registers and tables.
     */
    bool (*set_clock)(struct lg_transport *self, const struct lvdsgen_panel *panel,
                      struct lvdsgen_error *error);

    void (*close)(struct lg_transport *self);

    /* True where nothing can be damaged, so that nothing needs the user's confirmation. */
    bool simulated;
};

#endif
