/* Amlogic's TV chips: a node for each panel, with arrays whose cells are known by position. */
#include <math.h>
#include <stdio.h>
#include <strings.h>

#include "host/import/tree/dialect.h"

/* basic_setting has the active sizes, then the totals; lcd_timing has sync, back and polarity. */
static struct lg_figures read_axis(struct lg_candidate *mode, const struct lg_node *node,
                                   size_t vertical)
{
    struct lg_figures axis;
    axis.active = lg_required_cell(mode, node, "basic_setting", vertical);
    axis.total = lg_required_cell(mode, node, "basic_setting", 2 + vertical);
    axis.sync = lg_required_cell(mode, node, "lcd_timing", 3 * vertical);
    axis.back = lg_required_cell(mode, node, "lcd_timing", 3 * vertical + 1);
    axis.front = axis.total - axis.active - axis.sync - axis.back;
    lg_candidate_set_sync(mode, vertical ? 'v' : 'h',
                          lg_required_cell(mode, node, "lcd_timing", 3 * vertical + 2) != 0);
    return axis;
}

/* lvds_attr: a mapping code, whose values are not documented; dual port, P/N swap, port swap. */
static void read_link(struct lg_candidate *mode, const struct lg_node *node)
{
    const struct lg_property *link = lg_node_get(node, "lvds_attr");
    bool dual = lg_property_cell(link, 1) == 1;
    if (lg_property_cell(link, 1) <= 1)
        lg_candidate_set(mode, "panel.ports", dual ? "2" : "1");
    if (lg_property_cell(link, 2) == 1)
        lg_candidate_set(mode, "wiring.invert", "all");
    if (dual && lg_property_cell(link, 3) == 1)
        lg_candidate_set(mode, "wiring.port-order", "1 0");
    if (lg_property_cell(link, 4) == 1)
        lg_candidate_warn(mode, "lvds_attr reverses the lanes, which is not obeyed: see "
                                "wiring.lane-order");
    lg_set_mapping(mode, 3 * lg_required_cell(mode, node, "basic_setting", 4), NAN);
}

void lg_dialect_amlogic(struct lg_scan *scan, const struct lg_node *node)
{
    if (!lg_node_get(node, "basic_setting"))
        return;
    struct lg_candidate *mode = lg_offer_node(scan, node);
    const char *interface = lg_property_string(lg_node_get(node, "interface"), 0);
    if (strcasecmp(interface, "lvds") == 0)
        mode->rank += LG_RANK_LVDS + LG_RANK_HAS_TIMING;
    else if (strcasecmp(interface, "minilvds") == 0)
        lg_candidate_reject(mode, "a mini-LVDS panel needs gate and strobe timing, which this file "
                                  "lacks; start from 'lvdsgen panel export lc320wug'");
    else
        lg_candidate_reject(mode, "its interface is '%s', not LVDS", interface);

    snprintf(mode->name, sizeof mode->name, "%s",
             lg_property_string(lg_node_get(node, "model_name"), 0));
    mode->h = read_axis(mode, node, 0);
    mode->v = read_axis(mode, node, 1);
    const struct lg_property *clock = lg_node_get(node, "clk_attr");
    if (lg_property_cell(clock, lg_property_cells(clock) - 1) > 0)
        mode->clock_hz = lg_property_cell(clock, lg_property_cells(clock) - 1);
    read_link(mode, node);
}
