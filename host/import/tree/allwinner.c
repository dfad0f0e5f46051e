/* Allwinner's lcd_* keys, from a vendor's device tree or a .fex. */
#include <math.h>

#include "host/import/tree/dialect.h"

enum {
    INTERFACE_LVDS = 3
};

/* Older chips have another name for some keys. */
static double either(const struct lg_node *node, const char *name, const char *older)
{
    return lg_property_cell(lg_node_get(node, lg_node_get(node, name) ? name : older), 0);
}

static double cell(const struct lg_node *node, const char *name)
{
    return either(node, name, name);
}

/* Its back porch includes the sync, and a sync of 0 is one of 1. */
static struct lg_figures figures(double active, double total, double back, double sync)
{
    sync = fmax(sync, 1);
    return (struct lg_figures){active, total - active - back, sync, back - sync, total};
}

static void read_timing(struct lg_candidate *mode, const struct lg_node *node)
{
    double width = lg_required_cell(mode, node, "lcd_x", 0);
    double height = lg_required_cell(mode, node, "lcd_y", 0);
    double htotal = lg_required_cell(mode, node, "lcd_ht", 0);
    double vtotal = lg_required_cell(mode, node, "lcd_vt", 0);
    if (vtotal >= 2 * height) {
        lg_candidate_warn(mode, "lcd_vt, %g, is taken as twice the line count, as on A10 and A20",
                          vtotal);
        vtotal = floor(vtotal / 2);
    }
    double clock = lg_required_cell(mode, node, "lcd_dclk_freq", 0);
    mode->clock_hz = clock < LG_MIN_CLOCK_HZ ? 1e6 * clock : clock;
    if (clock >= LG_MIN_CLOCK_HZ)
        lg_candidate_warn(mode, "lcd_dclk_freq should be in MHz, but is taken as Hz");
    mode->h = figures(width, htotal, lg_required_cell(mode, node, "lcd_hbp", 0),
                      either(node, "lcd_hspw", "lcd_hv_hspw"));
    mode->v = figures(height, vtotal, lg_required_cell(mode, node, "lcd_vbp", 0),
                      either(node, "lcd_vspw", "lcd_hv_vspw"));
}

static void read_link(struct lg_candidate *mode, const struct lg_node *node)
{
    double dual = either(node, "lcd_lvds_if", "lcd_lvds_ch");
    double six_bits = either(node, "lcd_lvds_colordepth", "lcd_lvds_bitwidth");

    if (!isnan(dual))
        lg_candidate_set(mode, "panel.ports", dual == 1 ? "2" : "1");
    lg_set_mapping(mode,
                   six_bits == 1   ? 18
                   : six_bits == 0 ? 24
                                   : NAN,
                   cell(node, "lcd_lvds_mode"));
    if (either(node, "lcd_lvds_io_polarity", "lcd_lvds_io_cross") == 1)
        lg_candidate_set(mode, "wiring.invert", "all");
    if (six_bits == 0 && cell(node, "lcd_frm") == 1)
        lg_candidate_warn(mode, "the link has 8 bits, but lcd_frm dithers to 6: the panel may well "
                                "need --mapping jeida-18");
}

void lg_dialect_allwinner(struct lg_scan *scan, const struct lg_node *node)
{
    if (!lg_node_get(node, "lcd_x") || cell(node, "lcd_x") == 0) /* an output with no panel */
        return;
    struct lg_candidate *mode = lg_offer_node(scan, node);
    if (cell(node, "lcd_used") == 0)
        mode->rank = 0;
    mode->rank += LG_RANK_HAS_TIMING;
    read_timing(mode, node);
    lg_candidate_set_size(mode, cell(node, "lcd_width"), cell(node, "lcd_height"));

    /* The lcd_lvds_* keys are there on every kind of panel, so they prove nothing. */
    double interface = cell(node, "lcd_if");
    if (interface == INTERFACE_LVDS || isnan(interface)) {
        mode->rank += cell(node, "lcd_used") == 0 ? 0 : LG_RANK_LVDS;
        read_link(mode, node);
    } else {
        lg_candidate_warn(mode,
                          "this panel is not LVDS: lcd_if is %g, not %d. Only its timing is read",
                          interface, INTERFACE_LVDS);
    }
}
