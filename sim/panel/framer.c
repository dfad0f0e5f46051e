#include "sim/panel/framer.h"

#include <stdio.h>
#include <string.h>

/* In the high half of a word. */
enum {
    DE = 1 << (LG_SIGNAL_DE - 32),
    HS = 1 << (LG_SIGNAL_HS - 32),
    VS = 1 << (LG_SIGNAL_VS - 32),
    CONTROLS = DE | HS | VS,
};

static const struct lg_quantity LINE_WIDTH = {"line-width", "the active part of a line", "clocks"};
static const struct lg_quantity FRAME_HEIGHT = {"frame-height", "the active part of a frame",
                                                "lines"};

bool lg_framer_init(struct lg_framer *framer, struct lg_virtual_panel *panel,
                    const struct lvdsgen_panel *profile, bool any_size, struct lvdsgen_error *error)
{
    framer->panel = panel;
    framer->profile = profile;
    framer->any_size = any_size;
    framer->depth = lg_lane_map_of(profile->mapping).depth;
    framer->height = profile->timing.v.active;
    framer->timing.limits = &profile->limits;
    framer->timing.findings = &panel->findings;

    /* The greatest picture costs nothing until its pages are written. */
    panel->picture =
        lg_image_new(any_size ? LG_MAX_ACTIVE : profile->timing.h.active,
                     any_size ? LG_MAX_ACTIVE : profile->timing.v.active, framer->depth, error);
    return panel->picture != NULL;
}

static unsigned profile_words(const struct lg_framer *framer)
{
    return (framer->profile->timing.h.active + framer->profile->ports - 1) / framer->profile->ports;
}

static unsigned most_words(const struct lg_framer *framer)
{
    return LG_MAX_ACTIVE / framer->profile->ports;
}

/* Frames */

static void check_height(struct lg_framer *framer)
{
    struct lg_limit limit = {true, true, framer->height, framer->height, "the panel's height"};
    if (framer->any_size)
        limit = (struct lg_limit){.has_max = framer->area.lines > LG_MAX_ACTIVE,
                                  .max = LG_MAX_ACTIVE,
                                  .basis = "lvdsgen's tallest"};
    lg_measure(&framer->panel->findings, &FRAME_HEIGHT, framer->area.lines, &limit);
}

static void deliver(struct lg_framer *framer)
{
    struct lg_virtual_panel *panel = framer->panel;
    if (framer->any_size) {
        framer->height = framer->area.lines;
        panel->picture->height = framer->height < LG_MAX_ACTIVE ? framer->height : LG_MAX_ACTIVE;
    }
    check_height(framer);
    framer->area.whole = true;
    lg_timing_check_frame(&framer->timing, &framer->area);
    framer->state = LG_FRAME_FULL;
    panel->frames_whole++;
    if (panel->on_frame)
        panel->on_frame(panel->context, panel);
}

/* `in_blanking` is false if it is the signal that has ended, not the frame. */
static void close_frame(struct lg_framer *framer, bool in_blanking)
{
    bool right_height = framer->area.lines == framer->height;
    bool bounded = framer->state == LG_FRAME_OPEN && in_blanking;
    if (framer->state == LG_FRAME_FULL) {
        if (!right_height)
            check_height(framer);
    } else if (right_height || (bounded && framer->any_size)) {
        deliver(framer);
    } else {
        if (bounded || (!framer->any_size && framer->area.lines > framer->height))
            check_height(framer);
        lg_timing_check_frame(&framer->timing, &framer->area);
    }
    framer->state = LG_FRAME_NONE;
}

static void open_frame(struct lg_framer *framer)
{
    bool after_blanking = framer->area.lines > 0 || !framer->panel->joined_late;
    lg_timing_check_first_line(&framer->timing, &framer->area);
    framer->state = after_blanking ? LG_FRAME_OPEN : LG_FRAME_UNSURE;
    framer->area =
        (struct lg_active_area){.start = framer->line_start, .start_ps = framer->line_start_ps};
    framer->frame_start_ps = framer->line_start_ps;
    framer->panel->picture->depth = framer->depth;
    framer->panel->frames_begun++;
}

/* A whole line would have had time to start, and half of another. */
static bool in_vertical_blanking(const struct lg_framer *framer)
{
    const struct lg_active_area *area = &framer->area;
    if (area->pitch == 0)
        return framer->height == 1;
    return 2 * (framer->position - area->last.start) > 3 * area->pitch;
}

/* Lines */

static uint32_t *row(const struct lg_framer *framer, unsigned y)
{
    return framer->panel->picture->pixels + (size_t)y * framer->panel->picture->width;
}

static void store_line(struct lg_framer *framer, unsigned y)
{
    unsigned ports = framer->profile->ports;
    unsigned width = framer->panel->picture->width;
    bool split = framer->profile->wiring.split;
    size_t step = split ? 1 : ports;
    uint32_t *pixels = row(framer, y);

    for (unsigned port = 0; port < ports; port++) {
        unsigned first = split ? port * framer->line_words : port;
        unsigned end =
            split && first + framer->line_words < width ? first + framer->line_words : width;
        const uint32_t *next = framer->line[port];
        for (size_t x = first; x < end; x += step)
            pixels[x] = *next++;
    }
}

/*
 * A capture that opens on a frame's last line shows a first gap that looks like any other. Only the
 * third line gives it away, by coming much sooner. The second line was then a frame's first.
 */
static void drop_first_line(struct lg_framer *framer)
{
    struct lg_active_area *area = &framer->area;
    double word_ps = (area->end_ps - area->start_ps) / (double)(area->last.end - area->start);
    area->start_ps += (double)(area->last.start - area->start) * word_ps;
    area->start = area->last.start;
    area->lines = 1;
    memcpy(row(framer, 0), row(framer, 1), framer->panel->picture->width * sizeof(uint32_t));
    framer->state = LG_FRAME_OPEN;
}

static void begin_line(struct lg_framer *framer)
{
    struct lg_active_area *area = &framer->area;
    if (framer->state != LG_FRAME_NONE && in_vertical_blanking(framer))
        close_frame(framer, true);
    if (framer->state == LG_FRAME_NONE) {
        open_frame(framer);
        return;
    }

    int64_t pitch = framer->line_start - area->last.start;
    if (framer->state == LG_FRAME_UNSURE && area->lines == 2 && 3 * pitch < 2 * area->pitch)
        drop_first_line(framer);
    if (framer->state == LG_FRAME_UNSURE && area->lines == 1 &&
        area->start - framer->cut_line_end > framer->line_start - area->last.end)
        framer->state = LG_FRAME_OPEN; /* the wait before it was longer than a line's blanking */
    area->pitch = pitch;
    if (framer->state != LG_FRAME_UNSURE || area->lines > 1)
        lg_timing_check_next_line(&framer->timing, area, framer->line_start);
}

static void check_width(struct lg_framer *framer, int64_t words)
{
    if (framer->area.lines == 0) {
        framer->line_words = profile_words(framer);
        framer->panel->picture->width = framer->profile->timing.h.active;
        if (framer->any_size && words != framer->line_words) {
            framer->line_words = words < most_words(framer) ? (unsigned)words : most_words(framer);
            framer->panel->picture->width = framer->line_words * framer->profile->ports;
        }
    }

    struct lg_limit limit = {true, true, framer->line_words, framer->line_words,
                             "the panel's width"};
    if (framer->any_size)
        snprintf(limit.basis, sizeof limit.basis, "%s",
                 framer->area.lines == 0 ? "lvdsgen's widest" : "the first line");
    bool worth_naming = !framer->any_size || words != framer->line_words;
    lg_measure(&framer->panel->findings, &LINE_WIDTH, (double)words, worth_naming ? &limit : NULL);
}

static void end_line(struct lg_framer *framer, double now_ps)
{
    struct lg_active_area *area = &framer->area;
    int64_t words = framer->position - framer->line_start;
    if (framer->line_start == 0) {
        /* It was under way at the lock, so its width is the only sign that it is all there. */
        if (words != profile_words(framer)) {
            framer->cut_line_end = framer->position;
            return;
        }
        begin_line(framer);
    }

    check_width(framer, words);
    if (area->lines < (framer->any_size ? LG_MAX_ACTIVE : framer->height))
        store_line(framer, area->lines);
    area->lines++;
    area->last = (struct lg_span){framer->line_start, framer->position};
    area->end_ps = now_ps;
    framer->lines_seen++;

    if (!framer->any_size && framer->state == LG_FRAME_OPEN && area->lines == framer->height)
        deliver(framer);
}

/* Words */

static void change_controls(struct lg_framer *framer, uint32_t controls, double now_ps)
{
    uint32_t changed = controls ^ framer->controls;
    framer->controls = controls;
    if (changed & DE && !(controls & DE))
        end_line(framer, now_ps);
    lg_timing_check_syncs(&framer->timing, framer->position, controls & HS, controls & VS);
    if (changed & controls & DE) {
        framer->line_start = framer->position;
        framer->line_start_ps = now_ps;
        if (framer->position > 0)
            begin_line(framer);
    }
}

static void keep_pixels(struct lg_framer *framer, const struct lg_words *words, size_t first,
                        size_t count)
{
    size_t at = (size_t)(framer->position - framer->line_start);
    if (at >= most_words(framer))
        return;
    if (count > most_words(framer) - at)
        count = most_words(framer) - at;
    for (unsigned port = 0; port < framer->profile->ports; port++)
        memcpy(&framer->line[port][at], &words->low[port][first], count * sizeof(uint32_t));
}

static void check_ports_agree(struct lg_framer *framer, const struct lg_words *words)
{
    for (unsigned port = 1; port < framer->profile->ports; port++) {
        if (memcmp(words->high[port], words->high[0], words->count * sizeof(uint32_t)) == 0)
            continue;
        uint32_t differences = 0;
        for (size_t i = 0; i < words->count; i++)
            differences |= words->high[port][i] ^ words->high[0][i];
        if (differences & DE)
            lg_violate(&framer->panel->findings, "port-de",
                       "DE on port %u is not in step with DE on port 0", port);
    }
}

void lg_framer_feed(struct lg_framer *framer, const struct lg_words *words)
{
    const uint32_t *first_port = words->high[0];
    uint32_t flip = framer->profile->timing.de_active_low ? DE : 0;
    if (framer->position == 0 && words->count > 0)
        lg_timing_check_restart(&framer->timing, first_port[0] & HS, first_port[0] & VS);
    check_ports_agree(framer, words);

    for (size_t start = 0, end = 0; start < words->count; start = end) {
        uint32_t levels = first_port[start] & CONTROLS;
        while (end < words->count && (first_port[end] & CONTROLS) == levels)
            end++;
        if ((levels ^ flip) != framer->controls)
            change_controls(framer, levels ^ flip,
                            words->start_ps + (double)start * words->word_ps);
        if (framer->controls & DE)
            keep_pixels(framer, words, start, end - start);
        framer->position += (int64_t)(end - start);
    }
    if (framer->state != LG_FRAME_NONE && !(framer->controls & DE) && in_vertical_blanking(framer))
        close_frame(framer, true);
}

void lg_framer_stop(struct lg_framer *framer)
{
    if (framer->state != LG_FRAME_NONE && framer->area.lines > 0)
        close_frame(framer, false);
    if (framer->area.whole)
        lg_timing_check_finish(&framer->timing, &framer->area);
    framer->state = LG_FRAME_NONE;
    framer->area = (struct lg_active_area){0};
    framer->position = framer->cut_line_end = 0;
    framer->controls = 0;
}
