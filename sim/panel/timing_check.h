/* Measures a raster against a panel's limits. Positions are counts of word clocks. */
#ifndef LG_SIM_TIMING_CHECK_H
#define LG_SIM_TIMING_CHECK_H

#include "host/panel/panel.h"
#include "sim/panel/findings.h"

struct lg_span {
    int64_t start, end;
};

/* A frame's active lines, or as many of them as have come. */
struct lg_active_area {
    unsigned lines;
    struct lg_span last; /* line */
    int64_t start;
    int64_t pitch; /* from one line's start to the next's; 0 until there are two */
    double start_ps, end_ps;
    bool whole;
};

struct lg_sync_trace {
    bool level, ever_high;
    struct lg_span pulse; /* its last two edges */
    unsigned edges;       /* since the frame began */
};

struct lg_timing_check {
    const struct lg_limits *limits;
    struct lg_findings *findings;
    struct lg_sync_trace hs, vs;

    /* The blanking before this frame. It is measured late, once this frame's pitch is known. */
    struct lg_active_area before; /* no lines if it was not seen */
    struct lg_sync_trace opening_vs;
    bool blanking_measured;
    unsigned blank_lines; /* 0 if not known */
};

/* Forgets the raster so far. The first word has these levels of HS and VS. */
void lg_timing_check_restart(struct lg_timing_check *check, bool hs, bool vs);

void lg_timing_check_syncs(struct lg_timing_check *check, int64_t at, bool hs, bool vs);

/* `before` is the frame that has just ended; it has no lines if there was none. */
void lg_timing_check_first_line(struct lg_timing_check *check, const struct lg_active_area *before);

/* Another line starts at `at`. `area` has the new pitch, but does not yet count that line. */
void lg_timing_check_next_line(struct lg_timing_check *check, const struct lg_active_area *area,
                               int64_t at);

/* No more lines of this frame will come. */
void lg_timing_check_frame(struct lg_timing_check *check, const struct lg_active_area *area);

/* The signal ends in the blanking after a whole frame. VS may still tell the frame's length. */
void lg_timing_check_finish(struct lg_timing_check *check, const struct lg_active_area *area);

#endif
