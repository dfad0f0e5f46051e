/* The inside of a struct lvdsgen_sim, for the tool and the tests. */
#ifndef LG_SIM_SIMULATOR_H
#define LG_SIM_SIMULATOR_H

#include "lvdsgen-sim.h"
#include "sim/core/transport.h"
#include "sim/diagnose/compare.h"
#include "sim/panel/virtual_panel.h"

/* What a capture is to keep beside the picture. Set it before lvdsgen_sim_capture(). */
struct lg_sim_extras {
    struct lg_probe *waveform;      /* gets the pins from the blanking before frame 0 on; or NULL */
    unsigned waveform_lines;        /* only for this many active lines; 0 for all the frames */
    struct lvdsgen_image *polarity; /* of a mini-LVDS panel's size, to be filled in; or NULL */
};

struct lvdsgen_sim {
    struct lg_probe tap; /* on the rig's pins; it feeds the panel and the waveform */
    struct lg_rig rig;
    struct lg_sim_transport transport;
    struct lvdsgen_device *device;
    struct lg_virtual_panel *panel;

    uint32_t restart_level;
    bool awaiting_restart;
    unsigned origin;     /* panel->frames_begun at the last restart */
    unsigned next_frame; /* the first, counted from there, that is not yet whole */

    struct lg_sim_extras extras;
    double waveform_ps;     /* its length, from the restart that is awaited */
    double waveform_end_ps; /* in signal time; it is being written while that is ahead */

    const struct lvdsgen_scene *scene; /* while capturing */
    unsigned frames_wanted;
    struct lg_comparison comparison;
    struct lvdsgen_image *expected, *picture;
    enum lg_mapping decoded_as;
};

#endif
