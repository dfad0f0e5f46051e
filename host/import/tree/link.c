/* A panel's mapping and ports, in Linux's, NXP's and Rockchip's words. */
#include <math.h>
#include <strings.h>

#include "host/base/text.h"
#include "host/import/tree/dialect.h"

/* Where a key may stand: at or above any of these. */
struct link {
    const struct lg_node *timing, *panel, *encoder;
};

static const struct lg_node *root_of(const struct lg_node *node)
{
    while (node->parent)
        node = node->parent;
    return node;
}

/* The first node at or below `top` that has that property. */
static const struct lg_node *holder_of(const struct lg_node *top, const char *name)
{
    const struct lg_node *node = top;
    while (node && !lg_node_get(node, name))
        node = lg_node_next(node, top);
    return node;
}

/* The other end of the panel's first endpoint, whichever of the two names the other. */
static const struct lg_node *find_encoder(const struct lg_node *panel)
{
    const struct lg_node *root = root_of(panel), *own = panel;
    while (own && !lg_text_starts(own->name, "endpoint"))
        own = lg_node_next(own, panel);

    const struct lg_property *remote = lg_node_get(own, "remote-endpoint");
    for (const struct lg_node *node = root; node; node = lg_node_next(node, root))
        if (lg_node_is_target(node, remote) ||
            (own && lg_node_is_target(own, lg_node_get(node, "remote-endpoint"))) ||
            lg_node_is_target(panel, lg_node_get(node, "fsl,panel")))
            return node;
    return NULL;
}

static const struct lg_property *find(const struct link *link, const char *name)
{
    const struct lg_property *property = lg_node_inherit(link->timing, name);
    property = property ? property : lg_node_inherit(link->panel, name);
    return property ? property : lg_node_inherit(link->encoder, name);
}

/* A Rockchip chip has one encoder, and the way to it often leads through a missing include. */
static const struct lg_property *find_anywhere(const struct link *link, const char *name)
{
    const struct lg_node *holder = holder_of(root_of(link->panel), name);
    if (find(link, name) || !lg_node_is_enabled(holder))
        return find(link, name);
    return lg_node_get(holder, name);
}

static bool says(const struct lg_property *property, const char *text)
{
    return strcasecmp(lg_property_string(property, 0), text) == 0;
}

/* 1 for JEIDA, 0 for VESA, as a string or as U-Boot's number; else NAN. */
static double bit_order(const struct lg_property *property)
{
    if (says(property, "jeida"))
        return 1;
    if (says(property, "spwg") || says(property, "vesa"))
        return 0;
    return lg_property_cell(property, 0) <= 1 ? lg_property_cell(property, 0) : NAN;
}

static void read_mapping(struct lg_candidate *mode, const struct link *link)
{
    static const struct {
        const char *property;
        double value;
        const char *mapping;
    } codes[] = {
        {"bus-format", 0x1010, "jeida-18"}, {"bus-format", 0x1011, "vesa-24"},
        {"bus-format", 0x1012, "jeida-24"}, {"lvds-format", 0, "vesa-24"},
        {"lvds-format", 1, "jeida-24"},     {"lvds-format", 2, "jeida-24"},
        {"lvds-format", 3, "jeida-18"},
    };

    if (find(link, "data-mapping"))
        lg_candidate_set(mode, "panel.mapping", "%s",
                         lg_property_string(find(link, "data-mapping"), 0));
    for (size_t i = 0; i < LG_COUNT(codes); i++)
        if (lg_property_cell(find(link, codes[i].property), 0) == codes[i].value)
            lg_candidate_set(mode, "panel.mapping", "%s", codes[i].mapping);
    if (lg_property_cell(find(link, "lvds-format"), 0) == 2)
        lg_candidate_set(mode, "wiring.mute", "d3");

    lg_set_mapping(mode, lg_property_cell(find(link, "fsl,data-width"), 0),
                   bit_order(find(link, "fsl,data-mapping")));
    lg_set_mapping(mode, lg_property_cell(find_anywhere(link, "rockchip,data-width"), 0),
                   bit_order(find_anywhere(link, "rockchip,data-mapping")));
    if (lg_node_get(link->panel, "data-mirror"))
        lg_candidate_set(mode, "wiring.mirror", "yes");
}

/* Pixels count from 1 here, so the odd ones start at the left. */
static void read_pixel_order(struct lg_candidate *mode, const struct lg_node *panel)
{
    const struct lg_node *odd = holder_of(panel, "dual-lvds-odd-pixels");
    const struct lg_node *even = holder_of(panel, "dual-lvds-even-pixels");
    if (odd && even) {
        lg_candidate_set(mode, "panel.ports", "2");
        if (lg_text_find(even->name, "@0"))
            lg_candidate_set(mode, "wiring.port-order", "1 0");
    } else if (odd || even) {
        lg_candidate_warn(mode, "dual-lvds-%s-pixels stands alone, which does not make a dual link",
                          odd ? "odd" : "even");
    }
}

static void read_ports(struct lg_candidate *mode, const struct link *link)
{
    const struct lg_property *output = find_anywhere(link, "rockchip,output");
    double screen = lg_property_cell(find(link, "screen-type"), 0);

    read_pixel_order(mode, link->panel);
    if (find(link, "fsl,dual-channel") || find(link, "split-mode") || says(output, "duallvds") ||
        lg_property_cell(output, 0) == 2 || screen == 3)
        lg_candidate_set(mode, "panel.ports", "2");
    if (says(output, "rgb") || lg_property_cell(output, 0) == 0 || screen == 1)
        lg_candidate_warn(mode, "this panel is not LVDS, but RGB: only its timing is read");

    bool in_whole_ldb = lg_text_starts(link->panel->name, "lvds-channel") && link->panel->depth > 1;
    if (says(output, "lvds") || lg_property_cell(output, 0) == 1 || screen == 2 || in_whole_ldb ||
        (lg_node_child(link->panel, "port") && lg_node_get(link->panel, "data-mapping")))
        lg_candidate_set(mode, "panel.ports", "1");
}

void lg_read_link(struct lg_candidate *mode, const struct lg_node *panel,
                  const struct lg_node *timing)
{
    const struct link link = {timing, panel, find_encoder(panel)};
    read_mapping(mode, &link);
    read_ports(mode, &link);
}
