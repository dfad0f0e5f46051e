/* An EDID 1.4 of one block, with one detailed timing, that passes edid-decode --check. */
#include "host/import/edid.h"

#include <ctype.h>
#include <string.h>

#include "host/export/export.h"

enum {
    CLOCK_STEP_HZ = 10000,
    LEAST_CLOCK = 1000, /* steps: below 10 MHz, a timing is taken for invalid data */
    MOST_CLOCK = 0xffff,
    MOST_SIZE = 0xfff, /* active or blank */
    MOST_H_PART = 0x3ff,
    MOST_V_PART = 0x3f,
    MOST_MM = 2550,
    NAME_SIZE = 13,
};

static unsigned clamp(unsigned value, unsigned least, unsigned most)
{
    return value < least ? least : value > most ? most : value;
}

/* Each part must be at least 1, and the front porch and the sync have few bits. The total stays. */
static bool fit_axis(struct lg_axis *axis, const char *way, unsigned most, struct lg_notes *notes,
                     struct lvdsgen_error *error)
{
    unsigned blank = lg_axis_total(*axis) - axis->active;
    if (axis->active > MOST_SIZE || blank > MOST_SIZE || blank < 3)
        return lg_bad_input(
            error,
            "an EDID holds an active size of up to %d, and blanking of 3 to %d; the "
            "%s ones are %u and %u",
            MOST_SIZE, MOST_SIZE, way, axis->active, blank);

    struct lg_axis fitted = *axis;
    fitted.front = clamp(axis->front, 1, clamp(blank - 2, 1, most));
    fitted.sync = clamp(axis->sync, 1, clamp(blank - fitted.front - 1, 1, most));
    fitted.back = blank - fitted.front - fitted.sync;
    if (fitted.front != axis->front || fitted.sync != axis->sync)
        lg_note(notes,
                "edid cannot hold a %s front porch, sync and back porch of %u, %u and %u: they are "
                "written as %u, %u and %u, with the same total",
                way, axis->front, axis->sync, axis->back, fitted.front, fitted.sync, fitted.back);
    *axis = fitted;
    return true;
}

static bool has_size(const struct lvdsgen_panel *panel)
{
    return panel->width_mm >= 10 && panel->width_mm <= MOST_MM && panel->height_mm >= 10 &&
           panel->height_mm <= MOST_MM;
}

/* Two 12-bit values in three bytes. */
static void put_pair(uint8_t *bytes, unsigned first, unsigned second)
{
    bytes[0] = (uint8_t)first;
    bytes[1] = (uint8_t)second;
    bytes[2] = (uint8_t)((first >> 8) << 4 | second >> 8);
}

static bool put_timing(uint8_t *d, const struct lvdsgen_panel *panel, struct lg_notes *notes,
                       struct lvdsgen_error *error)
{
    const struct lg_timing *timing = &panel->timing;
    struct lg_axis h = timing->h, v = timing->v;
    unsigned clock = (timing->clock_hz + CLOCK_STEP_HZ / 2) / CLOCK_STEP_HZ;
    if (clock < LEAST_CLOCK || clock > MOST_CLOCK)
        return lg_bad_input(error, "an EDID holds a clock of 10 to 655.35 MHz, not %g MHz",
                            timing->clock_hz / 1e6);
    if (!fit_axis(&h, "horizontal", MOST_H_PART, notes, error) ||
        !fit_axis(&v, "vertical", MOST_V_PART, notes, error))
        return false;
    if (timing->clock_hz % CLOCK_STEP_HZ)
        lg_note(notes, "the clock is rounded from %u Hz to %u kHz", timing->clock_hz, 10 * clock);

    d[0] = (uint8_t)clock;
    d[1] = (uint8_t)(clock >> 8);
    put_pair(d + 2, h.active, lg_axis_total(h) - h.active);
    put_pair(d + 5, v.active, lg_axis_total(v) - v.active);
    d[8] = (uint8_t)h.front;
    d[9] = (uint8_t)h.sync;
    d[10] = (uint8_t)(v.front << 4 | (v.sync & 15));
    d[11] = (uint8_t)((h.front >> 8) << 6 | (h.sync >> 8) << 4 | (v.front >> 4) << 2 | v.sync >> 4);
    if (has_size(panel))
        put_pair(d + 12, panel->width_mm, panel->height_mm);
    d[17] = LG_EDID_SEPARATE_SYNC | (timing->hsync == LG_ACTIVE_LOW ? 0 : LG_EDID_HSYNC_HIGH) |
            (timing->vsync == LG_ACTIVE_LOW ? 0 : LG_EDID_VSYNC_HIGH);
    return true;
}

static void put_name(uint8_t *d, const char *name, struct lg_notes *notes)
{
    const char *comma = strchr(name, ',');
    const char *model = strlen(name) > NAME_SIZE && comma && comma[1] ? comma + 1 : name;
    char text[NAME_SIZE + 1];
    snprintf(text, sizeof text, "%.*s", NAME_SIZE, *model ? model : "panel");
    for (char *at = text; *at; at++)
        *at = (char)(isprint((unsigned char)*at) && (*at != ' ' || at[1]) ? *at : '_');
    if (strcmp(text, name) != 0)
        lg_note(notes, "the name is written as '%s'", text);

    size_t length = strlen(text);
    d[3] = LG_EDID_NAME;
    for (size_t i = 0; i < NAME_SIZE; i++)
        d[5 + i] = (uint8_t)(i < length ? text[i] : i == length ? '\n' : ' ');
}

static void put_basics(uint8_t *edid, const struct lvdsgen_panel *panel)
{
    /* Nothing is known of the colours, so they are sRGB's. LNX is the maker code of Linux. */
    static const uint8_t srgb[] = {0xee, 0x91, 0xa3, 0x54, 0x4c, 0x99, 0x26, 0x0f, 0x50, 0x54};
    const unsigned maker = ('L' - '@') << 10 | ('N' - '@') << 5 | ('X' - '@');

    for (size_t i = 0; i < LG_EDID_HEADER_SIZE; i++)
        edid[i] = (uint8_t)LG_EDID_HEADER[i];
    edid[LG_EDID_MAKER] = (uint8_t)(maker >> 8);
    edid[LG_EDID_MAKER + 1] = (uint8_t)maker;
    edid[LG_EDID_YEAR] = 2006 - 1990; /* the first that version 1.4 allows */
    edid[LG_EDID_VERSION] = 1;
    edid[LG_EDID_REVISION] = 4;
    edid[LG_EDID_INPUT] = (uint8_t)(0x80 | (lg_panel_depth(panel) - 4) / 2 << 4); /* digital */
    if (has_size(panel)) {
        edid[LG_EDID_WIDTH_CM] = (uint8_t)((panel->width_mm + 5) / 10);
        edid[LG_EDID_HEIGHT_CM] = (uint8_t)((panel->height_mm + 5) / 10);
    }
    edid[LG_EDID_GAMMA] = 220 - 100;
    edid[LG_EDID_FEATURES] = 0x06; /* sRGB; the first timing is the native one */
    memcpy(edid + LG_EDID_COLOURS, srgb, sizeof srgb);
    memset(edid + LG_EDID_STANDARD_TIMINGS, 1, LG_EDID_DESCRIPTORS - LG_EDID_STANDARD_TIMINGS);
}

static bool write_edid(const struct lvdsgen_panel *panel, FILE *out, struct lg_notes *notes,
                       struct lvdsgen_error *error)
{
    uint8_t edid[LG_EDID_BLOCK] = {0};
    uint8_t(*descriptors)[LG_EDID_DESCRIPTOR] = (void *)(edid + LG_EDID_DESCRIPTORS);
    if (!put_timing(descriptors[0], panel, notes, error))
        return false;
    put_basics(edid, panel);
    put_name(descriptors[1], panel->name, notes);
    descriptors[2][3] = descriptors[3][3] = LG_EDID_DUMMY;
    edid[LG_EDID_CHECKSUM] = (uint8_t)-lg_edid_sum(edid);
    fwrite(edid, sizeof edid, 1, out);
    return true;
}

static bool holds(const struct lvdsgen_panel *panel, const void *field)
{
    if (field == &panel->width_mm || field == &panel->height_mm)
        return has_size(panel);
    return lg_is_plain_timing(panel, field);
}

const struct lg_format lg_format_edid = {
    .name = "edid",
    .extension = ".bin",
    .binary = true,
    .write = write_edid,
    .holds = holds,
};
