/* Patterns that show how a panel is wired, and how it decodes what it is sent. */
#include "host/pattern/canvas.h"
#include "host/plan/slots.h"

enum {
    STAIR_PITCH = 8
};

static uint32_t primary(int channel)
{
    return (uint32_t)LG_CHANNEL_MAX << (2 - channel) * LG_CHANNEL_BITS;
}

static void draw_signature(struct lg_canvas *canvas)
{
    canvas->scene->source = LG_SOURCE_SIGNATURE;
}

static void draw_quadrants(struct lg_canvas *canvas)
{
    static const char *const names[] = {"1 RED", "2 GREEN", "3 BLUE", "4 WHITE"};
    for (int i = 0; i < 4; i++) {
        struct lg_rect quadrant = lg_cell(lg_screen(canvas), i % 2, 2, i / 2, 2);
        lg_paint(canvas, quadrant,
                 lg_shade(i < 3 ? primary(i) : LG_WHITE, lg_level(canvas, "level")));
        lg_paint_text(canvas, lg_cell(quadrant, 0, 1, 2, 5), i % 2 ? 0 : LG_WHITE, "%s", names[i]);
    }
}

static const char *const senses[] = {"set", "clear", NULL};

static void draw_bits(struct lg_canvas *canvas)
{
    int depth = (int)canvas->depth;
    for (int channel = 0; channel < 3; channel++) {
        for (int column = 0; column < depth; column++) {
            int bit = depth - 1 - column;
            int code = lg_number(canvas, "sense") ? canvas->top_code ^ 1 << bit : 1 << bit;
            struct lg_rect patch = lg_cell(lg_screen(canvas), column, depth, channel, 3);
            struct lg_rect caption = lg_slice(patch, LG_DOWN, 4, 5);
            lg_paint(canvas, patch, lg_shade(primary(channel), lg_code(canvas, code)));
            lg_paint(canvas, caption, 0);
            lg_paint_text(canvas, caption, LG_WHITE, "%c%d", "RGB"[channel], bit);
        }
    }
}

/* The colour bits that an LVDS lane carries, in one slot or, for -1, in all. */
static uint32_t lane_bits(enum lg_mapping mapping, int lane, int only_slot)
{
    uint32_t bits = 0;
    for (int slot = 0; slot < LG_SLOTS; slot++)
        if (only_slot < 0 || slot == only_slot)
            bits |=
                lg_slot_pixel_mask(mapping, lg_slot_at(mapping, (unsigned)lane, (unsigned)slot));
    return bits;
}

static void paint_lane(struct lg_canvas *canvas, struct lg_rect rect, int lane)
{
    if (canvas->panel->interface == LG_LVDS) {
        lg_paint(canvas, rect,
                 lane_bits(canvas->panel->mapping, lane, lg_number(canvas, "slot") - 1));
        return;
    }
    /* mini-LVDS deals the six sub-pixels of two pixels to its six lanes. */
    int subpixel = canvas->panel->mini.bus.lane_order[lane];
    for (int x = subpixel / 3; x < canvas->width; x += 2)
        lg_paint(canvas, (struct lg_rect){x, rect.y, 1, rect.height}, primary(subpixel % 3));
}

static const char *const lanes[] = {"all", "0", "1", "2", "3", "4", "5", NULL};
static const char *const slots[] = {"all", "0", "1", "2", "3", "4", "5", "6", NULL};

static void draw_lanes(struct lg_canvas *canvas)
{
    const struct lvdsgen_panel *panel = canvas->panel;
    int count = panel->interface == LG_LVDS ? (int)lg_mapping_lanes(panel->mapping) : LG_MINI_LANES;
    int only = lg_number(canvas, "lane") - 1, slot = lg_number(canvas, "slot") - 1;

    if (only >= count) {
        lg_refuse(canvas, "this panel has lanes 0 to %d", count - 1);
    } else if (slot >= 0 && panel->interface != LG_LVDS) {
        lg_refuse(canvas, "only LVDS has slots");
    } else if (only >= 0 && slot >= 0 && !lane_bits(panel->mapping, only, slot)) {
        lg_refuse(canvas, "slot %d of lane %d carries no colour bit", slot, only);
    } else if (only >= 0) {
        paint_lane(canvas, lg_screen(canvas), only);
    } else {
        for (int lane = 0; lane < count; lane++) {
            struct lg_rect band = lg_slice(lg_screen(canvas), LG_DOWN, lane, count);
            struct lg_rect caption = lg_slice(band, LG_RIGHT, 0, 8);
            paint_lane(canvas, band, lane);
            lg_paint(canvas, caption, 0);
            lg_paint_text(canvas, lg_middle(caption, 0.6), LG_WHITE, "D%d", lane);
        }
    }
}

static int port_of_column(const struct lg_canvas *canvas, int x)
{
    int ports = (int)canvas->panel->ports;
    bool split = canvas->panel->wiring.split || canvas->panel->interface == LG_MINI_LVDS;
    return split ? x / ((canvas->width + ports - 1) / ports) : x % ports;
}

static void draw_ports(struct lg_canvas *canvas)
{
    int ports = (int)canvas->panel->ports;
    struct lg_rect top = lg_slice(lg_screen(canvas), LG_DOWN, 0, 2);
    uint32_t white = lg_grey(lg_level(canvas, "level"));

    for (int port = 0; port < ports; port++) {
        struct lg_rect band = lg_slice(top, LG_DOWN, port, ports);
        struct lg_rect caption = lg_slice(band, LG_RIGHT, 0, 12);
        for (int x = caption.width; x < canvas->width; x++)
            if (port_of_column(canvas, x) == port)
                lg_paint(canvas, (struct lg_rect){x, band.y, 1, band.height},
                         port < 3 ? white & primary(port) : white);
        lg_paint_text(canvas, caption, white, "%d", port);
    }
    for (int y = top.height; y < canvas->height; y++)
        for (int x = y % STAIR_PITCH; x < canvas->width; x += STAIR_PITCH)
            lg_image_row(canvas->image, (unsigned)y)[x] = white;
}

/* What a panel that expects `read` makes of a pixel that was sent as `sent`. */
static uint32_t misread(uint32_t pixel, enum lg_mapping sent, enum lg_mapping read)
{
    uint32_t result = 0;
    for (int lane = 0; lane < LG_DATA_LANES; lane++)
        for (int slot = 0; slot < LG_SLOTS; slot++)
            if (pixel & lane_bits(sent, lane, slot))
                result |= lane_bits(read, lane, slot);
    return result;
}

/*
 * The word's ink and paper are greys one code apart to a `blind` panel. They are chosen across a
 * carry, which changes many slots at once, so that a `seeing` panel finds them far apart.
 */
static void paint_word(struct lg_canvas *canvas, struct lg_rect rect, enum lg_mapping seeing,
                       enum lg_mapping blind)
{
    uint32_t ink = 0, paper = 0;
    for (int code = 1; code <= canvas->top_code; code *= 2) {
        uint32_t below = misread(lg_grey(lg_code(canvas, code - 1)), blind, seeing);
        uint32_t above = misread(lg_grey(lg_code(canvas, code)), blind, seeing);
        if (below > above && below - above > ink - paper) {
            ink = below;
            paper = above;
        }
    }
    lg_paint(canvas, rect, misread(paper, seeing, canvas->panel->mapping));
    lg_paint_text(canvas, lg_middle(rect, 0.8), misread(ink, seeing, canvas->panel->mapping), "%s",
                  lg_mapping_is_jeida(seeing) ? "JEIDA" : "VESA");
}

static void draw_mapping(struct lg_canvas *canvas)
{
    bool mini = canvas->panel->interface == LG_MINI_LVDS;
    if (mini || canvas->depth == 6) {
        /* Neither has two mappings to tell apart. */
        lg_paint_text(canvas, lg_middle(lg_screen(canvas), 0.8), LG_WHITE, "%s",
                      mini ? "MINI-LVDS" : "18 BITS");
        return;
    }
    enum lg_mapping vesa = canvas->depth == 8 ? LG_VESA_24 : LG_VESA_30;
    enum lg_mapping jeida = canvas->depth == 8 ? LG_JEIDA_24 : LG_JEIDA_30;
    paint_word(canvas, lg_slice(lg_screen(canvas), LG_DOWN, 0, 2), vesa, jeida);
    paint_word(canvas, lg_slice(lg_screen(canvas), LG_DOWN, 1, 2), jeida, vesa);
}

/* clang-format off */
static const struct lg_pattern patterns[] = {
    {"mapping", "reads VESA or JEIDA, according to how the panel decodes", draw_mapping, {{0}}},
    {"quadrants", "named colours in numbered corners, for swapped colours and flips",
        draw_quadrants, {
        LEVEL("level", "255", "of the colours")}},
    {"bits", "a patch for each bit of each colour", draw_bits, {
        CHOICE("sense", "set", senses, "whether it is the only bit set, or the only one clear")}},
    {"lanes", "the colour bits of one lane at a time", draw_lanes, {
        CHOICE("lane", "all", lanes, "fills the screen, or all take a band each"),
        CHOICE("slot", "all", slots, "keeps one bit of the seven; 0 is sent first")}},
    {"ports", "a band for each port's pixels, over diagonals that are smooth if the order is right",
        draw_ports, {
        LEVEL("level", "255", "of the lit pixels")}},
    {"signature", "a hash of x, y and the frame number, in which any fault shows", draw_signature,
        {{0}}},
    {0},
};
/* clang-format on */

const struct lg_family lg_family_bring_up = {"Bring-up", patterns};
