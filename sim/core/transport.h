/* The rig as one more transport for liblvdsgen. */
#ifndef LG_SIM_TRANSPORT_H
#define LG_SIM_TRANSPORT_H

#include "host/device/transport.h"
#include "sim/core/rig.h"

struct lg_sim_transport {
    struct lg_transport transport;
    struct lg_rig *rig;
    bool clocks_paused; /* since the clock monitor last had a whole window */
    bool bulk;          /* the last request was a long one, sent to a panel that is off */
};

/* `board` lends its limits and clocks, and may be NULL. Closing the transport leaves the rig. */
void lg_sim_transport_init(struct lg_sim_transport *self, struct lg_rig *rig,
                           const struct lg_board *board);

#endif
