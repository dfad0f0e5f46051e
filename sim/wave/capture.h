/* A waveform file as the pins of a panel. */
#ifndef LG_SIM_CAPTURE_H
#define LG_SIM_CAPTURE_H

#include "sim/wave/sampler.h"
#include "sim/wave/vcd_reader.h"

/* Of the wires `found` in a file: 1, 2 or 4 ports, by their clocks. */
unsigned lg_capture_ports(uint64_t found);

/* And 3, 4 or 5 data lanes, on every port of the profile. */
unsigned lg_capture_lanes(uint64_t found, const struct lvdsgen_panel *profile);

/* The wires without which nothing can be decoded. */
uint64_t lg_capture_needs(const struct lvdsgen_panel *profile);

/* Takes from a profile the select pins and the power rules that these wires cannot show. */
void lg_capture_trim_profile(struct lvdsgen_panel *profile, uint64_t wires);

/* Plays the file's `wires` into the sampler. The panel's other pins stand as they would in use. */
bool lg_capture_play(struct lg_vcd_reader *reader, uint64_t wires,
                     const struct lvdsgen_panel *profile, struct lg_sampler *sampler,
                     struct lvdsgen_error *error);

#endif
