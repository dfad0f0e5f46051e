/* A device tree with one node, under Linux's panel-lvds binding. */
#include <math.h>
#include <string.h>

#include "host/export/export.h"

static bool is_lvds(const struct lvdsgen_panel *panel)
{
    return panel->interface == LG_LVDS;
}

static bool is_dual(const struct lvdsgen_panel *panel)
{
    return panel->ports == 2 && !panel->wiring.split;
}

/* "vendor,model". */
static bool is_compatible(const char *name)
{
    return strchr(name, ',') && !name[strspn(name, "abcdefghijklmnopqrstuvwxyz0123456789,._+-")];
}

static void write_identity(const struct lvdsgen_panel *panel, FILE *out)
{
    if (is_compatible(panel->name)) {
        fprintf(out, "\t\tcompatible = \"%s\", \"panel-lvds\";\n", panel->name);
    } else {
        fputs("\t\tcompatible = \"panel-lvds\";\n\t\tlabel = \"", out);
        for (const char *at = panel->name; *at; at++)
            fprintf(out, "%s%c", strchr("\"\\", *at) ? "\\" : "", *at);
        fputs("\";\n", out);
    }
    fprintf(out, "\t\twidth-mm = <%u>;\n\t\theight-mm = <%u>;\n", panel->width_mm,
            panel->height_mm);
    if (is_lvds(panel))
        fprintf(out, "\t\tdata-mapping = \"%s\";\n", lg_mapping_name(panel->mapping));
    if (panel->wiring.mirror)
        fputs("\t\tdata-mirror;\n", out);
}

static void write_axis(FILE *out, char prefix, struct lg_axis axis, enum lg_sync sync)
{
    fprintf(out, "\t\t\t%cactive = <%u>;\n", prefix, axis.active);
    fprintf(out, "\t\t\t%cfront-porch = <%u>;\n", prefix, axis.front);
    fprintf(out, "\t\t\t%csync-len = <%u>;\n", prefix, axis.sync);
    fprintf(out, "\t\t\t%cback-porch = <%u>;\n", prefix, axis.back);
    if (sync != LG_HELD_LOW)
        fprintf(out, "\t\t\t%csync-active = <%d>;\n", prefix, sync == LG_ACTIVE_HIGH);
}

/* The limits on the whole panel's clock, if they have both ends and the clock lies between. */
static bool clock_range(const struct lvdsgen_panel *panel, struct lg_limit *range)
{
    *range = panel->limits.pixel_hz;
    if (!lg_limit_is_set(range)) {
        *range = panel->limits.clock_hz;
        range->min *= panel->ports;
        range->max *= panel->ports;
    }
    return range->has_min && range->has_max && range->min >= 0 && range->max <= UINT32_MAX &&
           lg_limit_allows(range, panel->timing.clock_hz);
}

static void write_timing(const struct lvdsgen_panel *panel, FILE *out)
{
    const struct lg_timing *timing = &panel->timing;
    struct lg_limit range;
    fputs("\n\t\tpanel-timing {\n", out);
    if (clock_range(panel, &range))
        fprintf(out, "\t\t\tclock-frequency = <%.0f %u %.0f>;\n", ceil(range.min), timing->clock_hz,
                floor(range.max));
    else
        fprintf(out, "\t\t\tclock-frequency = <%u>;\n", timing->clock_hz);
    write_axis(out, 'h', timing->h, timing->hsync);
    write_axis(out, 'v', timing->v, timing->vsync);
    fprintf(out, "\t\t\tde-active = <%d>;\n\t\t};\n", !timing->de_active_low);
}

/* The endpoints are left to the board's own tree. Linux counts pixels from 1. */
static void write_ports(const struct lvdsgen_panel *panel, FILE *out)
{
    if (panel->ports == 1)
        fputs("\n\t\tport {\n\t\t};\n", out);
    if (!is_dual(panel))
        return;
    fputs("\n\t\tports {\n\t\t\t#address-cells = <1>;\n\t\t\t#size-cells = <0>;\n", out);
    for (unsigned port = 0; port < 2; port++)
        fprintf(out,
                "\n\t\t\tport@%u {\n\t\t\t\treg = <%u>;\n\t\t\t\tdual-lvds-%s-pixels;\n\t\t\t};\n",
                port, port, panel->wiring.port_order[port] == 0 ? "odd" : "even");
    fputs("\t\t};\n", out);
}

static bool write_dts(const struct lvdsgen_panel *panel, FILE *out, struct lg_notes *notes,
                      struct lvdsgen_error *error)
{
    (void)error;
    if (panel->width_mm == 0 || panel->height_mm == 0)
        lg_note(notes, "Linux wants the panel's size, which is written as 0: set panel.width-mm "
                       "and panel.height-mm");
    fputs("/dts-v1/;\n\n/ {\n\tpanel {\n", out);
    write_identity(panel, out);
    write_timing(panel, out);
    write_ports(panel, out);
    fputs("\t};\n};\n", out);
    return true;
}

static bool holds(const struct lvdsgen_panel *panel, const void *field)
{
    const struct lg_wiring *wiring = &panel->wiring;
    struct lg_limit range;
    if (field == &panel->ports || field == wiring->port_order || field == &wiring->split)
        return panel->ports == 1 || is_dual(panel);
    if (field == &panel->limits.pixel_hz || field == &panel->limits.clock_hz)
        return clock_range(panel, &range);
    return field == &panel->width_mm || field == &panel->height_mm || field == &wiring->mirror ||
           field == &panel->timing.de_active_low || (field == &panel->mapping && is_lvds(panel)) ||
           lg_is_plain_timing(panel, field);
}

const struct lg_format lg_format_dts = {
    .name = "dts",
    .extension = ".dts",
    .write = write_dts,
    .holds = holds,
};
