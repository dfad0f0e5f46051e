#include "sim/panel/mini/source_strobes.h"

#include <math.h>

#include "sim/panel/pins.h"

static const struct lg_quantity pol_setup = {"pol-setup", "T11, POL's setup time,", "ns"},
                                pol_hold = {"pol-hold", "T12, POL's hold time,", "ns"},
                                gsp_setup = {"gsp-setup", "T14, GSP's setup time,", "ns"},
                                gsp_hold = {"gsp-hold", "T15, GSP's hold time,", "ns"},
                                soe_width = {"soe-width", "T16, SOE's width,", "ns"};

void lg_source_strobes_init(struct lg_source_strobes *strobes, const struct lg_mini_limits *limits,
                            struct lg_findings *findings)
{
    *strobes = (struct lg_source_strobes){
        .limits = limits,
        .findings = findings,
        .line_ps = NAN,
        .soe_rose_ps = NAN,
        .soe_changed_ps = NAN,
        .pol_changed_ps = NAN,
        .gsp_changed_ps = NAN,
    };
}

/*
 * POL is taken at SOE's rising edge. Its setup time is negative, so a change just after the edge
 * is still in time. One that is later than that, yet inside the hold time, breaks both limits.
 */
static void pol_changes(struct lg_source_strobes *strobes, double now_ps, bool level)
{
    const struct lg_mini_limits *limits = strobes->limits;
    double after_ns = (now_ps - strobes->soe_rose_ps) / 1e3;
    bool in_time = limits->pol_setup_ns.has_min && -after_ns >= limits->pol_setup_ns.min;

    if (in_time)
        strobes->latched.pol = level;
    else
        lg_measure(strobes->findings, &pol_hold, after_ns, &limits->pol_hold_ns);
    if (in_time || !lg_limit_allows(&limits->pol_hold_ns, after_ns))
        lg_measure(strobes->findings, &pol_setup, -after_ns, &limits->pol_setup_ns);
    strobes->pol_changed_ps = now_ps;
}

static void soe_rises(struct lg_source_strobes *strobes, double now_ps, uint32_t levels)
{
    lg_measure(strobes->findings, &pol_setup, (now_ps - strobes->pol_changed_ps) / 1e3,
               &strobes->limits->pol_setup_ns);
    strobes->pol_changed_ps = NAN;
    strobes->latched = (struct lg_polarity){.pol = levels & LG_PIN_BIT(LG_PIN_POL),
                                            .two_dot = levels & LG_PIN_BIT(LG_PIN_H_CONV)};
    strobes->gsp_lines += (levels & LG_PIN_BIT(LG_PIN_GSP)) != 0;
    strobes->line_ps = now_ps - strobes->soe_rose_ps;
    strobes->soe_rose_ps = now_ps;

    if (!(levels & LG_PIN_BIT(LG_PIN_OPT_N)))
        lg_violate(strobes->findings, "opt-n", "OPT_N is low; it must be high for normal display");
}

void lg_source_strobes_pins(struct lg_source_strobes *strobes, double now_ps, uint32_t levels,
                            uint32_t changed)
{
    const struct lg_mini_limits *limits = strobes->limits;

    if (changed & LG_PIN_BIT(LG_PIN_POL))
        pol_changes(strobes, now_ps, levels & LG_PIN_BIT(LG_PIN_POL));

    /* The datasheet's figure is lost, so GSP must keep its distance from both edges of SOE. */
    if (changed & LG_PIN_BIT(LG_PIN_GSP)) {
        lg_measure(strobes->findings, &gsp_hold, (now_ps - strobes->soe_changed_ps) / 1e3,
                   &limits->gsp_hold_ns);
        strobes->gsp_changed_ps = now_ps;
    }
    if (changed & LG_PIN_BIT(LG_PIN_SOE)) {
        lg_measure(strobes->findings, &gsp_setup, (now_ps - strobes->gsp_changed_ps) / 1e3,
                   &limits->gsp_setup_ns);
        strobes->gsp_changed_ps = NAN;
        strobes->soe_changed_ps = now_ps;
        if (levels & LG_PIN_BIT(LG_PIN_SOE))
            soe_rises(strobes, now_ps, levels);
        else
            lg_measure(strobes->findings, &soe_width, (now_ps - strobes->soe_rose_ps) / 1e3,
                       &limits->soe_width_ns);
    }
}
