/*
 * liblvdsgen-sim: the real gateware under Verilator, with a virtual panel on its pins.
 *
 * Drive it as any device of lvdsgen.h, then capture what the panel shows.
 */
#ifndef LVDSGEN_SIM_H
#define LVDSGEN_SIM_H

#include "lvdsgen.h"

#ifdef __cplusplus
extern "C" {
#endif

struct lvdsgen_sim;

/*
 * `panel` describes the virtual panel, and is copied. `board` is NULL, or the name of a board
 * whose table sizes and clocks the simulator is to keep to.
 */
struct lvdsgen_sim *lvdsgen_sim_new(const struct lvdsgen_panel *panel, const char *board,
                                    struct lvdsgen_error *error);
void lvdsgen_sim_free(struct lvdsgen_sim *sim);

/* It belongs to the simulator: do not close it. */
struct lvdsgen_device *lvdsgen_sim_device(struct lvdsgen_sim *sim);

/*
 * Runs the scene that is being shown for `frames` frames from its frame 0, and compares each with
 * `expected`. A frame that differs, or does not come, is LVDSGEN_CHECK_FAILED.
 */
bool lvdsgen_sim_capture(struct lvdsgen_sim *sim, const struct lvdsgen_scene *expected,
                         unsigned frames, struct lvdsgen_error *error);

/* The last frame captured, right or wrong; NULL if the last capture got none. */
const struct lvdsgen_image *lvdsgen_sim_picture(const struct lvdsgen_sim *sim);

/* The panel's rules that have been broken so far, a sentence each; NULL past the last. */
const char *lvdsgen_sim_violation(const struct lvdsgen_sim *sim, size_t index);

#ifdef __cplusplus
}
#endif

#endif
