/* Pins to deserializer to framer, with the power and backlight checks looking on. */
#include "sim/panel/lvds_panel.h"

#include <stdlib.h>
#include <strings.h>

#include "sim/panel/backlight_check.h"
#include "sim/panel/framer.h"
#include "sim/panel/power_check.h"

const struct lg_quantity LG_PORT_SKEW = {"port-skew", "the skew between ports", "bits"};

struct lvds_panel {
    struct lg_virtual_panel base;
    struct lvdsgen_panel profile;
    enum lg_mapping selected;
    bool own_map;
    bool has_levels;
    uint32_t levels;
    bool clock_stopped; /* since the pairs were last driven */

    struct lg_deserializer deserializer;
    struct lg_framer framer;
    struct lg_power_check power;
    struct lg_backlight_check backlight;
};

static void use_map(struct lvds_panel *panel, const struct lg_lane_map *map)
{
    struct lg_slot_meanings meanings;
    for (unsigned lane = 0; lane < LG_WORD_LANES; lane++) {
        for (unsigned slot = 0; slot < LG_WORD_SLOTS; slot++) {
            unsigned signal = map->signal[lane][slot];
            meanings.of[lane][slot] = signal < LG_COLOUR_SIGNALS
                                          ? lg_pixel_at_depth(UINT32_C(1) << signal, map->depth)
                                          : UINT64_C(1) << signal;
        }
    }
    lg_deserializer_set_meanings(&panel->deserializer, &meanings);
    panel->framer.depth = map->depth;
}

static void use_mapping(struct lvds_panel *panel, enum lg_mapping mapping)
{
    struct lg_lane_map map = lg_lane_map_of(mapping);
    panel->selected = mapping;
    use_map(panel, &map);
}

static bool selects(enum lg_option_pin option, bool level, bool if_absent)
{
    return option == LG_PIN_ABSENT ? if_absent : level == (option == LG_PIN_HIGH);
}

static enum lg_mapping selected_mapping(const struct lvdsgen_panel *profile, uint32_t levels)
{
    enum lg_mapping usual = profile->mapping;
    bool jeida = selects(profile->options.jeida, levels & LG_PIN_BIT(LG_PIN_MAP_SELECT),
                         usual != LG_VESA_24 && usual != LG_VESA_30);
    bool ten_bit = selects(profile->options.ten_bit, levels & LG_PIN_BIT(LG_PIN_BIT_SELECT),
                           usual == LG_VESA_30 || usual == LG_JEIDA_30);
    if (ten_bit)
        return jeida ? LG_JEIDA_30 : LG_VESA_30;
    if (!jeida)
        return LG_VESA_24;
    return usual == LG_JEIDA_18 ? LG_JEIDA_18 : LG_JEIDA_24;
}

static void on_words(void *context, const struct lg_words *words)
{
    struct lvds_panel *panel = context;
    unsigned frames = panel->base.frames_begun;
    panel->base.mapping = panel->selected;
    lg_framer_feed(&panel->framer, words);
    if (panel->base.frames_begun != frames)
        lg_backlight_check_frame(&panel->backlight, panel->framer.frame_start_ps);
}

static void check_lock(struct lvds_panel *panel, struct lg_moment now)
{
    const struct lg_deserializer *deserializer = &panel->deserializer;
    struct lg_findings *findings = &panel->base.findings;
    if (panel->profile.ports > 1)
        lg_measure(findings, &LG_PORT_SKEW, deserializer->skew_bits,
                   &panel->profile.limits.port_skew_bits);
    if (deserializer->inverted_clocks)
        lg_violate(findings, "clock-inverted",
                   "pair lvds%d_clk is inverted: it is high for 3 bits in 7, not for 4",
                   ffs((int)deserializer->inverted_clocks) - 1);
    if (panel->clock_stopped)
        lg_violate(findings, "clock-lost",
                   "the clock leaves its pattern 1100011, and regains it at %.6g ms",
                   lg_moment_ms(now));
}

static void on_lock(void *context, struct lg_moment now, bool locked)
{
    struct lvds_panel *panel = context;
    if (locked) {
        check_lock(panel, now);
    } else {
        /* A transmitter may stumble as it leaves reset. */
        panel->clock_stopped |= panel->framer.area.lines > 0;
        lg_framer_stop(&panel->framer);
    }
    lg_power_check_data(&panel->power, now, locked);
}

static void on_pairs(struct lg_probe *self, struct lg_moment start, double bit_ps,
                     const uint32_t *samples, size_t count)
{
    struct lvds_panel *panel = (struct lvds_panel *)self;
    lg_deserializer_feed(&panel->deserializer, start, bit_ps, samples, count);
    if (panel->deserializer.dead_clocks) {
        lg_violate(&panel->base.findings, "clock-missing",
                   "lvds%d_clk does not carry 1100011, though another port's clock does",
                   ffs((int)panel->deserializer.dead_clocks) - 1);
        panel->deserializer.dead_clocks = 0;
    }
}

static void on_pins(struct lg_probe *self, struct lg_moment now, uint32_t levels)
{
    struct lvds_panel *panel = (struct lvds_panel *)self;
    if (panel->base.joined_late && !panel->has_levels) {
        lg_power_check_join(&panel->power, levels);
        lg_backlight_check_join(&panel->backlight, levels);
    }
    if (panel->levels & ~levels & LG_PIN_BIT(LG_PIN_DRIVEN)) {
        lg_deserializer_stop(&panel->deserializer);
        panel->clock_stopped = false;
    }
    panel->has_levels = true;
    panel->levels = levels;

    enum lg_mapping selected = selected_mapping(&panel->profile, levels);
    if (selected != panel->selected && !panel->own_map)
        use_mapping(panel, selected);

    lg_power_check_pins(&panel->power, now, levels);
    lg_backlight_check_pins(&panel->backlight, now, levels);
}

static void free_panel(struct lg_virtual_panel *self)
{
    lvdsgen_image_free(self->picture);
    free(self);
}

static struct lg_virtual_panel *create(const struct lvdsgen_panel *profile, bool any_size,
                                       struct lvdsgen_error *error)
{
    struct lvds_panel *panel = lg_alloc(1, sizeof *panel, error);
    if (!panel)
        return NULL;
    panel->base.probe = (struct lg_probe){on_pairs, on_pins};
    panel->base.free = free_panel;
    panel->base.mapping = profile->mapping;
    panel->profile = *profile;
    if (!lg_framer_init(&panel->framer, &panel->base, &panel->profile, any_size, error)) {
        free(panel);
        return NULL;
    }

    lg_deserializer_init(&panel->deserializer, profile->ports, &profile->wiring,
                         (struct lg_word_sink){panel, on_words, on_lock});
    lg_power_check_init(&panel->power, &panel->profile.power, &panel->base.findings);
    lg_backlight_check_init(&panel->backlight, &panel->profile.backlight, &panel->base.findings);
    use_mapping(panel, profile->mapping);
    return &panel->base;
}

struct lg_virtual_panel *lg_lvds_panel_new(const struct lvdsgen_panel *profile,
                                           struct lvdsgen_error *error)
{
    return create(profile, false, error);
}

struct lg_virtual_panel *lg_lvds_panel_new_any_size(const struct lvdsgen_panel *profile,
                                                    struct lvdsgen_error *error)
{
    return create(profile, true, error);
}

void lg_lvds_panel_use_map(struct lg_virtual_panel *self, const struct lg_lane_map *map)
{
    struct lvds_panel *panel = (struct lvds_panel *)self;
    panel->own_map = true;
    use_map(panel, map);
}

void lg_lvds_panel_hint_size(struct lg_virtual_panel *self, unsigned width, unsigned height)
{
    struct lvds_panel *panel = (struct lvds_panel *)self;
    panel->profile.timing.h.active = width;
    panel->framer.height = height;
}

uint64_t lg_lvds_panel_finish(struct lg_virtual_panel *self)
{
    struct lvds_panel *panel = (struct lvds_panel *)self;
    lg_framer_stop(&panel->framer);
    return panel->framer.lines_seen;
}
