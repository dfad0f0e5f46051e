/* The source drivers' logic inputs: what SOE latches, and the timing of POL and GSP around it. */
#ifndef LG_SIM_SOURCE_STROBES_H
#define LG_SIM_SOURCE_STROBES_H

#include "host/panel/mini.h"
#include "sim/panel/findings.h"

struct lg_polarity {
    bool pol, two_dot;
};

/* Is the nth output of a bus positive? */
static inline bool lg_output_is_positive(struct lg_polarity polarity, size_t n)
{
    return polarity.pol != (n >> polarity.two_dot & 1);
}

/* Times are in signal time; NaN is never. */
struct lg_source_strobes {
    const struct lg_mini_limits *limits;
    struct lg_findings *findings;

    struct lg_polarity latched;
    double line_ps;     /* between the last two SOEs */
    unsigned gsp_lines; /* SOEs with GSP high, until the caller clears it */
    double soe_rose_ps, soe_changed_ps, pol_changed_ps, gsp_changed_ps;
};

void lg_source_strobes_init(struct lg_source_strobes *strobes, const struct lg_mini_limits *limits,
                            struct lg_findings *findings);

void lg_source_strobes_pins(struct lg_source_strobes *strobes, double now_ps, uint32_t levels,
                            uint32_t changed);

#endif
