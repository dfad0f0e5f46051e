#include "host/scene/overlay.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "host/base/error.h"
#include "host/image/font.h"

enum {
    PADDING = 2, /* dots of paper around the label's text */
    LINE_CHARACTERS = LG_MAX_LABEL_CHARACTERS / 2,
    MAX_ZOOM = 3,
};

/* 0 for a letter other than R, G or B. */
static uint32_t channel_mask(char letter)
{
    switch (tolower((unsigned char)letter)) {
    case 'r':
        return lg_pixel(LG_CHANNEL_MAX, 0, 0);
    case 'g':
        return lg_pixel(0, LG_CHANNEL_MAX, 0);
    case 'b':
        return lg_pixel(0, 0, LG_CHANNEL_MAX);
    default:
        return 0;
    }
}

static bool keep_channels(const char *text, uint32_t *mask, struct lvdsgen_error *error)
{
    if (!*text || text[strspn(text, "rgbRGB,")])
        return lg_bad_input(error, "channels are some of r, g and b, as in 'rg', not '%.40s'",
                            text);
    uint32_t kept = 0;
    for (; *text; text++)
        kept |= channel_mask(*text);
    *mask &= kept;
    return true;
}

/* Reads "7", "7-4" or "G7-4"; returns 0 if the text starts with none of those. */
static uint32_t take_bits(const char **text, unsigned depth)
{
    const char *at = *text;
    uint32_t channels = channel_mask(*at) ? channel_mask(*at++) : LG_WHITE;
    if (!isdigit((unsigned char)at[0]))
        return 0;
    size_t last = at[1] == '-' && isdigit((unsigned char)at[2]) ? 2 : 0;
    unsigned from = (unsigned)(at[0] - '0'), to = (unsigned)(at[last] - '0');
    unsigned high = from > to ? from : to, low = from > to ? to : from;
    if (high >= depth)
        return 0;
    *text = at + last + 1;
    return channels & lg_grey(((2u << high) - (1u << low)) << (LG_CHANNEL_BITS - depth));
}

static bool keep_bits(const char *text, unsigned depth, uint32_t *mask, struct lvdsgen_error *error)
{
    uint32_t kept = 0;
    const char *at = text;
    do {
        at += strspn(at, " ");
        uint32_t bits = take_bits(&at, depth);
        if (!bits || (*at && *at != ','))
            return lg_bad_input(
                error,
                "bits are numbered 0 to %u on this panel, and listed as in '5-3' or "
                "'R0,G0', not '%.40s'",
                depth - 1, text);
        kept |= bits;
    } while (*at++);
    *mask &= kept;
    return true;
}

/* Adds a line to the label, from `text` up to `end`. */
static void write_line(struct lg_label *label, struct lvdsgen_image *paper, const char *text,
                       const char *end)
{
    int x = PADDING, y = label->height ? (int)label->height : PADDING;
    for (; text < end; text = lg_utf8_next(text), x += LG_GLYPH_ADVANCE)
        lg_font_draw_glyph(paper, x, y, 1, *text, LG_WHITE);
    if ((unsigned)(x + PADDING - 1) > label->width)
        label->width = (unsigned)(x + PADDING - 1);
    label->height = (unsigned)(y + LG_LINE_ADVANCE);
}

/* Where the first of two lines ends: at a space, if the rest then fits the second. */
static const char *line_break(const char *text)
{
    const char *space = NULL;
    for (int i = 0; i < LINE_CHARACTERS && *text; i++) {
        text = lg_utf8_next(text);
        if (*text == ' ' && lg_utf8_length(text + 1) <= LINE_CHARACTERS)
            space = text;
    }
    return *text && space ? space : text;
}

static void write_label(struct lg_label *label, const struct lg_overlays *overlays)
{
    uint32_t dots[LG_LABEL_HEIGHT * LG_LABEL_WIDTH] = {0};
    struct lvdsgen_image paper = {LG_LABEL_WIDTH, LG_LABEL_HEIGHT, LG_CHANNEL_BITS, dots};

    for (const char *text = overlays->label; text && *text;) {
        const char *end = line_break(text);
        write_line(label, &paper, text, end);
        text = end + (*end == ' ');
    }
    if (overlays->cursor.shown) {
        static const char *const subpixels[] = {"", " R", " G", " B"};
        char place[32];
        int length = snprintf(place, sizeof place, "x %u y %u%s", overlays->cursor.x,
                              overlays->cursor.y, subpixels[overlays->cursor.subpixel]);
        write_line(label, &paper, place, place + length);
    }
    for (size_t dot = 0; dot < LG_COUNT(dots); dot++)
        label->bits[dot / 32] |= (dots[dot] & 1) << dot % 32;
}

/* At the top left, unless that is where the cursor is working. */
static void place_label(struct lg_label *label, const struct lvdsgen_scene *scene)
{
    while (label->zoom < MAX_ZOOM && scene->width >= 3u * LG_LABEL_WIDTH << label->zoom &&
           scene->height >= 8u * LG_LABEL_HEIGHT << label->zoom)
        label->zoom++;

    unsigned margin = (scene->width < scene->height ? scene->width : scene->height) / 40;
    unsigned bottom = margin + (label->height << label->zoom);
    bool in_the_way = scene->cursor.shown && scene->cursor.y < bottom + margin;
    label->x = margin;
    label->y = in_the_way && bottom <= scene->height ? scene->height - bottom : margin;
}

/* The hairs invert only the top bit: inverting all would turn grey 127 into 128. */
static struct lg_cursor make_cursor(const struct lg_overlays *overlays)
{
    uint32_t lit = overlays->cursor.subpixel == LG_WHOLE_PIXEL
                       ? LG_WHITE
                       : channel_mask(" rgb"[overlays->cursor.subpixel]);
    return (struct lg_cursor){
        .shown = true,
        .x = overlays->cursor.x,
        .y = overlays->cursor.y,
        .hairs = lit & lg_grey(1 << (LG_CHANNEL_BITS - 1)),
        .centre = lit,
        .blink = overlays->cursor.blink,
    };
}

bool lg_scene_set_overlays(struct lvdsgen_scene *scene, const struct lg_overlays *overlays,
                           struct lvdsgen_error *error)
{
    uint32_t mask = LG_WHITE;
    if ((overlays->channels && !keep_channels(overlays->channels, &mask, error)) ||
        (overlays->bits && !keep_bits(overlays->bits, scene->depth, &mask, error)))
        return false;
    if (overlays->label && lg_utf8_length(overlays->label) > LG_MAX_LABEL_CHARACTERS)
        return lg_bad_input(error, "the label has %d characters, and there is room for %d",
                            lg_utf8_length(overlays->label), LG_MAX_LABEL_CHARACTERS);
    if (overlays->cursor.shown &&
        (overlays->cursor.x >= scene->width || overlays->cursor.y >= scene->height))
        return lg_bad_input(
            error, "the cursor at %u,%u is off the panel, whose last pixel is %u,%u",
            overlays->cursor.x, overlays->cursor.y, scene->width - 1, scene->height - 1);

    scene->mask = mask;
    scene->cursor = overlays->cursor.shown ? make_cursor(overlays) : (struct lg_cursor){0};
    scene->label = (struct lg_label){.ink = LG_WHITE};
    write_label(&scene->label, overlays);
    place_label(&scene->label, scene);
    return true;
}
