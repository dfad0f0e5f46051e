/* Linux's own bindings, which NXP and Rockchip extend: panel-timing and display-timings. */
#include <math.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "host/base/text.h"
#include "host/import/tree/dialect.h"
#include "host/panel/builtin.h"

static double cell(const struct lg_node *node, const char *name)
{
    return lg_property_cell(lg_node_get(node, name), 0);
}

static bool is_timing(const struct lg_node *node)
{
    return lg_node_get(node, "hactive") || lg_text_starts(node->name, "panel-timing");
}

static bool is_container(const struct lg_node *node)
{
    return node && (lg_text_find(node->name, "timings") || lg_node_get(node, "native-mode"));
}

/* A value is one cell, or <min typ max>. */
static double typical(struct lg_candidate *mode, const struct lg_node *timing, const char *name)
{
    size_t cells = lg_property_cells(lg_node_get(timing, name));
    double value = lg_required_cell(mode, timing, name, cells == 3);
    if (cells != 1 && cells != 3)
        lg_candidate_reject(mode, "%s has %zu cells, and must have one or three", name, cells);
    return value;
}

static void read_figures(struct lg_candidate *mode, const struct lg_node *timing)
{
    mode->clock_hz = typical(mode, timing, "clock-frequency");
    if (mode->clock_hz == 0) /* left to the driver */
        mode->clock_hz = NAN;
    mode->h.active = typical(mode, timing, "hactive");
    mode->h.front = typical(mode, timing, "hfront-porch");
    mode->h.sync = typical(mode, timing, "hsync-len");
    mode->h.back = typical(mode, timing, "hback-porch");
    mode->v.active = typical(mode, timing, "vactive");
    mode->v.front = typical(mode, timing, "vfront-porch");
    mode->v.sync = typical(mode, timing, "vsync-len");
    mode->v.back = typical(mode, timing, "vback-porch");

    const struct lg_property *clock = lg_node_get(timing, "clock-frequency");
    if (lg_property_cell(clock, 0) < lg_property_cell(clock, 2))
        lg_candidate_set(mode, "limits.pixel-clock", "%.0f..%.0f", lg_property_cell(clock, 0),
                         lg_property_cell(clock, 2));
}

static bool is_compatible(const struct lg_node *panel, const char *with)
{
    const char *name;
    for (size_t i = 0; *(name = lg_property_string(lg_node_get(panel, "compatible"), i)); i++)
        if (strcasecmp(name, with) == 0)
            return true;
    return false;
}

static void read_flags(struct lg_candidate *mode, const struct lg_node *panel,
                       const struct lg_node *timing)
{
    if (!isnan(cell(timing, "hsync-active")))
        lg_candidate_set_sync(mode, 'h', cell(timing, "hsync-active") != 0);
    if (!isnan(cell(timing, "vsync-active")))
        lg_candidate_set_sync(mode, 'v', cell(timing, "vsync-active") != 0);
    if (lg_node_get(timing, "interlaced") || lg_node_get(timing, "doublescan"))
        lg_candidate_reject_interlace(mode);
    if (lg_node_get(timing, "doubleclk"))
        lg_candidate_warn(mode, "doubleclk is not obeyed");
    if (cell(timing, "swap-rb") > 0 || cell(timing, "swap-rg") > 0 || cell(timing, "swap-gb") > 0)
        lg_candidate_warn(mode, "swap-rb, swap-rg and swap-gb are not obeyed");

    if (cell(timing, "de-active") != 0)
        return;
    if (is_compatible(panel, "panel-lvds"))
        lg_candidate_set(mode, "timing.de-active-low", "yes");
    else
        lg_candidate_warn(mode,
                          "de-active = <0> is not obeyed: in vendors' trees it seems to mean "
                          "'do not invert'. If DE is active low, --set timing.de-active-low=yes");
}

static void read_delays(struct lg_candidate *mode, const struct lg_node *panel)
{
    static const struct {
        const char *property, *key;
    } delays[] = {
        {"prepare-delay-ms", "power.supply-to-data"},
        {"enable-delay-ms", "power.data-to-backlight"},
        {"disable-delay-ms", "power.backlight-to-data-off"},
        {"unprepare-delay-ms", "power.off-time"},
    };
    for (size_t i = 0; i < LG_COUNT(delays); i++)
        if (!isnan(cell(panel, delays[i].property)))
            lg_candidate_set(mode, delays[i].key, "%.0f", cell(panel, delays[i].property));
}

static int find_builtin(const struct lg_node *panel)
{
    const char *name;
    for (size_t i = 0; *(name = lg_property_string(lg_node_get(panel, "compatible"), i)); i++)
        if (lg_builtin_index(name) >= 0)
            return lg_builtin_index(name);
    return -1;
}

static bool is_named_lvds(const struct lg_node *node)
{
    for (; node; node = node->parent)
        if (lg_text_find(node->name, "lvds") || lg_text_find(node->name, "ldb"))
            return true;
    return false;
}

static void read_panel(struct lg_candidate *mode, const struct lg_node *panel,
                       const struct lg_node *timing)
{
    const char *model = lg_property_string(lg_node_get(panel, "compatible"), 0);
    bool names_panel = is_compatible(panel, "panel-lvds") || is_compatible(panel, "simple-panel");
    mode->builtin = find_builtin(panel);
    if (mode->builtin < 0)
        snprintf(mode->name, sizeof mode->name, "%s",
                 names_panel && strchr(model, ',')
                     ? model
                     : lg_property_string(lg_node_get(panel, "label"), 0));

    lg_candidate_set_size(mode, cell(panel, "width-mm"), cell(panel, "height-mm"));
    read_delays(mode, panel);
    lg_read_link(mode, panel, timing);
    if (mode->builtin >= 0 || lg_candidate_has(mode, "panel.mapping") ||
        is_compatible(panel, "panel-lvds") || is_named_lvds(panel))
        mode->rank += LG_RANK_LVDS;
    else if (is_compatible(panel, "panel-dpi") || lg_node_get(panel, "dsi,lanes"))
        lg_candidate_warn(mode, "this panel is not LVDS: only its timing is read");
}

/* Without a native-mode that can be followed, the first child is the one. */
static bool is_native(const struct lg_node *timing)
{
    const struct lg_node *container = timing->parent;
    if (!is_container(container))
        return true;
    for (const struct lg_node *child = container->child; child; child = child->sibling)
        if (lg_node_is_target(child, lg_node_get(container, "native-mode")))
            return child == timing;
    return timing == container->child;
}

static void offer_timing(struct lg_scan *scan, const struct lg_node *timing)
{
    const struct lg_node *panel = timing;
    if (panel->parent && !lg_node_get(panel, "compatible"))
        panel = panel->parent;
    if (panel->parent && is_container(panel))
        panel = panel->parent;

    struct lg_candidate *mode = lg_offer_node(scan, timing);
    mode->rank += LG_RANK_HAS_TIMING + (is_native(timing) ? LG_RANK_NATIVE : 0);
    read_figures(mode, timing);
    read_flags(mode, panel, timing);
    read_panel(mode, panel, timing);
}

static bool holds_timing(const struct lg_node *panel)
{
    for (const struct lg_node *node = panel; node; node = lg_node_next(node, panel))
        if (is_timing(node))
            return true;
    return false;
}

/* A bare `compatible` leaves the timing to a table in Linux's driver. */
static void offer_bare_panel(struct lg_scan *scan, const struct lg_node *panel)
{
    const char *model = lg_property_string(lg_node_get(panel, "compatible"), 0);
    bool is_lvds = is_compatible(panel, "panel-lvds") || lg_node_get(panel, "data-mapping");
    bool is_fragment = !panel->parent && !panel->child;
    bool is_panel = is_lvds ||
                    (strchr(model, ',') && (is_fragment || lg_text_starts(panel->name, "panel"))) ||
                    find_builtin(panel) >= 0;
    if (!is_panel || holds_timing(panel))
        return;

    struct lg_candidate *mode = lg_offer_node(scan, panel);
    read_panel(mode, panel, NULL);
    if (mode->builtin >= 0)
        return;
    mode->rank = is_lvds ? -1 : -2;
    if (strchr(model, ','))
        lg_candidate_reject(mode, "it has no panel-timing, and '%s' is not a built-in panel",
                            model);
    else
        lg_candidate_reject(mode, "it has no panel-timing: look in the board's file or overlay "
                                  "that completes this node");
}

void lg_dialect_mainline(struct lg_scan *scan, const struct lg_node *node)
{
    if (is_timing(node))
        offer_timing(scan, node);
    else
        offer_bare_panel(scan, node);
}
