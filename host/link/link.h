/*
 * Reads and writes over a transport that may lose or damage bytes. A request is sent again until
 * it is answered, and the gateware acts on it once.
 */
#ifndef LG_LINK_LINK_H
#define LG_LINK_LINK_H

#include "host/device/transport.h"
#include "host/link/frame.h"

struct lg_link_totals {
    size_t requests, repeats, bytes_sent, bytes_received;
};

struct lg_link {
    struct lg_transport *transport;
    uint16_t number; /* of the last request */
    struct lg_frame_decoder reply;
    struct lg_link_totals totals;
};

/* The first request must be a read, which makes the gateware forget an earlier host's numbers. */
void lg_link_init(struct lg_link *link, struct lg_transport *transport);

/* Reads `count` registers from `first` on, each into its own place in `registers`. */
bool lg_link_read(struct lg_link *link, unsigned first, unsigned count,
                  uint32_t registers[LG_REGISTER_COUNT], struct lvdsgen_error *error);

/*
 * Writes as many of the words as suit one request, and says how many in *written. Words that
 * repeat are sent once. Up to LG_REGISTER_COUNT words are always written whole.
 */
bool lg_link_write_some(struct lg_link *link, unsigned region, size_t index, const uint32_t *words,
                        size_t count, size_t *written, struct lvdsgen_error *error);

/* The counterpart of lg_link_read(), in one request. */
bool lg_link_write(struct lg_link *link, unsigned first, unsigned count,
                   const uint32_t registers[LG_REGISTER_COUNT], struct lvdsgen_error *error);

#endif
