/*
 * The virtual LVDS panel, for your own C, C++ or Verilator testbench. It is in liblvdsgen-sim.
 *
 * Give it the levels of the pairs as they change. It recovers the bit clock, decodes the picture,
 * measures the timing, and says what is wrong. docs/ci.md has an example.
 */
#ifndef LVDSGEN_RECEIVER_H
#define LVDSGEN_RECEIVER_H

#include "lvdsgen.h"

#ifdef __cplusplus
extern "C" {
#endif

struct lvdsgen_receiver;

/* For pictures of any size, with no limits. `mapping` is a name such as "vesa-24". */
struct lvdsgen_receiver *lvdsgen_receiver_new(unsigned ports, const char *mapping,
                                              struct lvdsgen_error *error);
/* With that panel's size, mapping, wiring and timing limits. The panel is copied. */
struct lvdsgen_receiver *lvdsgen_receiver_for_panel(const struct lvdsgen_panel *panel,
                                                    struct lvdsgen_error *error);
void lvdsgen_receiver_free(struct lvdsgen_receiver *receiver);

/* Every frame is to be this picture, which is copied. Call it before the first pairs. */
bool lvdsgen_receiver_expect(struct lvdsgen_receiver *receiver, const struct lvdsgen_image *image,
                             struct lvdsgen_error *error);

/* The bits of `pairs`. Lanes are 0 to 4. */
#define LVDSGEN_DATA_BIT(port, lane) (UINT32_C(1) << (6 * (port) + (lane)))
#define LVDSGEN_CLOCK_BIT(port)      LVDSGEN_DATA_BIT(port, 5)

/* The levels from this time on. Call it at every change, or more often. Time starts at 0 or later.
 */
void lvdsgen_receiver_pairs(struct lvdsgen_receiver *receiver, double time_ps, uint32_t pairs);

/* Ends the run. A wrong pixel, a violation or the lack of a whole frame is LVDSGEN_CHECK_FAILED. */
bool lvdsgen_receiver_finish(struct lvdsgen_receiver *receiver, struct lvdsgen_error *error);

/* Received whole so far. The count runs up to about 130 word clocks behind the pairs. */
unsigned lvdsgen_receiver_frames(const struct lvdsgen_receiver *receiver);

/* The first wrong frame, or else the last; NULL if none came. Good until the next pairs. */
const struct lvdsgen_image *lvdsgen_receiver_picture(const struct lvdsgen_receiver *receiver);

/* A sentence each; NULL past the last. The diagnosis is made by lvdsgen_receiver_finish(). */
const char *lvdsgen_receiver_violation(const struct lvdsgen_receiver *receiver, size_t index);
const char *lvdsgen_receiver_diagnosis(const struct lvdsgen_receiver *receiver, size_t index);

/* A figure of docs/virtual-panel.md, such as "line-total". False if it has not been measured. */
bool lvdsgen_receiver_figure(const struct lvdsgen_receiver *receiver, const char *name,
                             double *least, double *greatest);

#ifdef __cplusplus
}
#endif

#endif
