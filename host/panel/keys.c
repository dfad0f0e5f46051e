#include "host/panel/keys.h"

#include <assert.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "host/base/nearest.h"

#define PAIRS_OF(port) port "_d0", port "_d1", port "_d2", port "_d3", port "_d4", port "_clk"

static const char *const interfaces[] = {[LG_LVDS] = "lvds", [LG_MINI_LVDS] = "mini-lvds"};
static const char *const syncs[] = {
    [LG_ACTIVE_HIGH] = "active-high", [LG_ACTIVE_LOW] = "active-low", [LG_HELD_LOW] = "held-low"};
static const char *const pin_levels[] = {
    [LG_PIN_ABSENT] = "none", [LG_PIN_HIGH] = "high", [LG_PIN_LOW] = "low"};
static const char *const ports[LG_MAX_PORTS] = {"0", "1", "2", "3"};
static const char *const lanes[LG_PAIRS_PER_PORT] = {"d0", "d1", "d2", "d3", "d4", "clk"};
static const char *const pairs[LG_MAX_PORTS * LG_PAIRS_PER_PORT] = {
    PAIRS_OF("lvds0"), PAIRS_OF("lvds1"), PAIRS_OF("lvds2"), PAIRS_OF("lvds3")};

static const struct lg_key keys[] = {
    LG_KEY_TEXT("panel.name", name),
    LG_KEY_TEXT("panel.alias", alias),
    LG_KEY_TEXT("panel.description", description),
    LG_KEY_CHOICE("panel.interface", interface, interfaces),
    LG_KEY_UNSIGNED("panel.ports", ports, 1, LG_MAX_PORTS),
    LG_KEY("panel.mapping", mapping, .type = LG_TYPE_MAPPING),
    LG_KEY_FLAG("panel.horizontal-stripes", horizontal_stripes),
    LG_KEY_UNSIGNED("panel.width-mm", width_mm, 0, LG_MAX_SIZE_MM),
    LG_KEY_UNSIGNED("panel.height-mm", height_mm, 0, LG_MAX_SIZE_MM),
    LG_KEY_REAL("panel.supply", supply_volts, LG_VOLTS, 0, 48),

    LG_KEY("timing.clock-frequency", timing.clock_hz, .type = LG_TYPE_UNSIGNED, .unit = LG_HZ,
           LG_KEY_RANGE(LG_MIN_CLOCK_HZ, LG_MAX_CLOCK_HZ)),
    LG_KEY_UNSIGNED("timing.hactive", timing.h.active, 1, LG_MAX_AXIS),
    LG_KEY_UNSIGNED("timing.hfront-porch", timing.h.front, 0, LG_MAX_PORCH),
    LG_KEY_UNSIGNED("timing.hsync-len", timing.h.sync, 0, LG_MAX_PORCH),
    LG_KEY_UNSIGNED("timing.hback-porch", timing.h.back, 0, LG_MAX_PORCH),
    LG_KEY_UNSIGNED("timing.vactive", timing.v.active, 1, LG_MAX_AXIS),
    LG_KEY_UNSIGNED("timing.vfront-porch", timing.v.front, 0, LG_MAX_PORCH),
    LG_KEY_UNSIGNED("timing.vsync-len", timing.v.sync, 0, LG_MAX_PORCH),
    LG_KEY_UNSIGNED("timing.vback-porch", timing.v.back, 0, LG_MAX_PORCH),
    LG_KEY_CHOICE("timing.hsync", timing.hsync, syncs),
    LG_KEY_CHOICE("timing.vsync", timing.vsync, syncs),
    LG_KEY_FLAG("timing.de-active-low", timing.de_active_low),

    LG_KEY_FLAG("wiring.split", wiring.split),
    LG_KEY_ORDER("wiring.port-order", wiring.port_order, ports),
    LG_KEY_ORDER("wiring.lane-order", wiring.lane_order, lanes),
    LG_KEY_SET("wiring.invert", wiring.invert, pairs),
    LG_KEY_SET("wiring.mute", wiring.mute, pairs),
    LG_KEY_FLAG("wiring.mirror", wiring.mirror),

    LG_KEY_LIMIT("limits.clock", limits.clock_hz, LG_HZ),
    LG_KEY_LIMIT("limits.pixel-clock", limits.pixel_hz, LG_HZ),
    LG_KEY_LIMIT("limits.line-rate", limits.line_hz, LG_HZ),
    LG_KEY_LIMIT("limits.refresh", limits.frame_hz[0], LG_HZ),
    LG_KEY_LIMIT("limits.other-refresh", limits.frame_hz[1], LG_HZ),
    LG_KEY_LIMIT("limits.hactive", limits.hactive, LG_PLAIN),
    LG_KEY_LIMIT("limits.htotal", limits.htotal, LG_PLAIN),
    LG_KEY_LIMIT("limits.hfront-porch", limits.hfront, LG_PLAIN),
    LG_KEY_LIMIT("limits.hback-porch", limits.hback, LG_PLAIN),
    LG_KEY_LIMIT("limits.vactive", limits.vactive, LG_PLAIN),
    LG_KEY_LIMIT("limits.vtotal", limits.vtotal, LG_PLAIN),
    LG_KEY_LIMIT("limits.vfront-porch", limits.vfront, LG_PLAIN),
    LG_KEY_LIMIT("limits.vback-porch", limits.vback, LG_PLAIN),
    LG_KEY_LIMIT("limits.port-skew", limits.port_skew_bits, LG_PLAIN),
    LG_KEY_LIMIT("limits.data-skew", limits.data_skew_bits, LG_PLAIN),
    LG_KEY_LIMIT("limits.syncs-high", limits.syncs_high, LG_PLAIN),

    LG_KEY_CHOICE("options.jeida", options.jeida, pin_levels),
    LG_KEY_CHOICE("options.ten-bit", options.ten_bit, pin_levels),

    LG_KEY_REAL("power.rise", power.rise, LG_MS, 0, LG_MAX_DELAY_MS),
    LG_KEY_REAL("power.fall", power.fall, LG_MS, 0, LG_MAX_DELAY_MS),
    LG_KEY_DELAY("power.supply-to-options", power.supply_to_options),
    LG_KEY_DELAY("power.supply-to-data", power.supply_to_data),
    LG_KEY_DELAY("power.data-to-backlight", power.data_to_backlight),
    LG_KEY_DELAY("power.supply-to-backlight", power.supply_to_backlight),
    LG_KEY_DELAY("power.backlight-to-data-off", power.backlight_to_data_off),
    LG_KEY_DELAY("power.data-to-supply-off", power.data_to_supply_off),
    LG_KEY_DELAY("power.options-to-supply-off", power.options_to_supply_off),
    LG_KEY_DELAY("power.off-time", power.off_time),

    LG_KEY_REAL("backlight.level", backlight.level, LG_PERCENT, 0.1, 100),
    LG_KEY_REAL("backlight.pwm", backlight.pwm_hz, LG_HZ, 20, 100e3),
    LG_KEY_UNSIGNED("backlight.per-frame", backlight.per_frame, 0, 8),
    LG_KEY_LIMIT("backlight.frequency", backlight.frequency_hz, LG_HZ),
    LG_KEY_LIMIT("backlight.duty", backlight.duty, LG_PERCENT),
    LG_KEY_DELAY("backlight.full-duty", backlight.full_duty),
    LG_KEY_LIMIT("backlight.deep-after", backlight.deep_after_ms, LG_MS),
    LG_KEY_LIMIT("backlight.deep-time", backlight.deep_ms, LG_MS),
    LG_KEY_LIMIT("backlight.deep-recovery", backlight.deep_recovery, LG_PLAIN),
    LG_KEY_FLAG("backlight.inverter", backlight.inverter),
    LG_KEY_REAL("backlight.inverter-rise", backlight.inverter_rise, LG_MS, 0, LG_MAX_DELAY_MS),
    LG_KEY_DELAY("backlight.inverter-to-pwm", backlight.inverter_to_pwm),
    LG_KEY_DELAY("backlight.pwm-to-lamp", backlight.pwm_to_lamp),
    LG_KEY_DELAY("backlight.lamp-to-pwm-off", backlight.lamp_to_pwm_off),
    LG_KEY_DELAY("backlight.pwm-to-inverter-off", backlight.pwm_to_inverter_off),
    LG_KEY_FLAG("backlight.lamp-fault", backlight.lamp_fault),
};

const struct lg_key *lg_key_at(size_t index)
{
    assert(LG_COUNT(keys) + lg_mini_key_count <= LG_MAX_KEYS);
    if (index < LG_COUNT(keys))
        return &keys[index];
    index -= LG_COUNT(keys);
    return index < lg_mini_key_count ? &lg_mini_keys[index] : NULL;
}

bool lg_key_is_mini(size_t index)
{
    return index >= LG_COUNT(keys);
}

/* A key that is spelt right but stands in the wrong section beats a distant spelling. */
static void suggest_key(const char *name, struct lvdsgen_error *error)
{
    const char *dot = strchr(name, '.');
    struct lg_nearest nearest = {.typed = name};
    const struct lg_key *key, *misplaced = NULL;
    for (size_t i = 0; (key = lg_key_at(i)); i++) {
        if (!misplaced && strcasecmp(dot ? dot + 1 : name, lg_key_short_name(key)) == 0)
            misplaced = key;
        lg_nearest_offer(&nearest, key->name);
    }
    if (misplaced && nearest.distance > 2)
        nearest.best = misplaced->name;
    lg_nearest_report(&nearest, "key", error);
}

int lg_key_find(const char *name, struct lvdsgen_error *error)
{
    for (size_t i = 0; lg_key_at(i); i++)
        if (strcasecmp(name, lg_key_at(i)->name) == 0)
            return (int)i;
    suggest_key(name, error);
    return -1;
}

void lg_key_translate(const char **name, const char **value)
{
    static const struct {
        const char *theirs, *ours, *values[2];
    } polarities[] = {
        {"timing.hsync-active", "timing.hsync", {"active-low", "active-high"}},
        {"timing.vsync-active", "timing.vsync", {"active-low", "active-high"}},
        {"timing.de-active", "timing.de-active-low", {"yes", "no"}},
    };
    bool high = strcmp(*value, "1") == 0;
    for (size_t i = 0; i < LG_COUNT(polarities) && (high || strcmp(*value, "0") == 0); i++) {
        if (strcasecmp(*name, polarities[i].theirs) == 0) {
            *name = polarities[i].ours;
            *value = polarities[i].values[high];
        }
    }
}

size_t lg_key_of(const struct lvdsgen_panel *panel, const void *field)
{
    size_t offset = (size_t)((const char *)field - (const char *)panel), index = 0;
    for (const struct lg_key *key; (key = lg_key_at(index)) && key->offset != offset;)
        index++;
    assert(lg_key_at(index));
    return index;
}

int lg_mode_offset(size_t key)
{
    const struct lg_key *spec = lg_key_at(key);
    size_t offset = spec->offset - offsetof(struct lvdsgen_panel, timing);
    bool is_size = offset == offsetof(struct lg_timing, h.active) ||
                   offset == offsetof(struct lg_timing, v.active);
    bool is_figure = offset < sizeof(struct lg_timing) && spec->type == LG_TYPE_UNSIGNED;
    return is_figure && !is_size ? (int)offset : -1;
}

struct lg_value_text lg_panel_value(const struct lvdsgen_panel *panel, size_t key)
{
    return lg_key_format(lg_key_at(key), (const char *)panel + lg_key_at(key)->offset);
}

bool lg_panel_parse_value(struct lvdsgen_panel *panel, size_t key, const char *text,
                          struct lvdsgen_error *error)
{
    const struct lg_key *spec = lg_key_at(key);
    return lg_key_parse(spec, text, (char *)panel + spec->offset, error) ||
           lg_failed_at(error, "%s: ", spec->name);
}

void lg_panel_set_source(struct lvdsgen_panel *panel, size_t key, const struct lg_origin *source)
{
    panel->sources[key] = *source;

    const struct lg_key *spec = lg_key_at(key);
    if (spec->type == LG_TYPE_LIMIT || spec->type == LG_TYPE_DELAY) {
        struct lg_limit *limit = (struct lg_limit *)((char *)panel + spec->offset);
        bool stated = source->standing == LG_STATED;
        memset(limit->basis, 0, sizeof limit->basis);
        snprintf(limit->basis, sizeof limit->basis, "%.*s", (int)sizeof limit->basis - 1,
                 stated ? source->text : lg_standing_name(source->standing));
    }
}

void lg_panel_mark(struct lvdsgen_panel *panel, const void *field, enum lg_standing standing,
                   const char *format, ...)
{
    struct lg_origin source = {.standing = standing};
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(source.text, sizeof source.text, format, arguments);
    va_end(arguments);
    lg_panel_set_source(panel, lg_key_of(panel, field), &source);
}

enum lg_standing lg_panel_standing(const struct lvdsgen_panel *panel, const void *field)
{
    return panel->sources[lg_key_of(panel, field)].standing;
}

void lg_panel_mark_changes(struct lvdsgen_panel *panel, const struct lg_timing *before,
                           const struct lg_origin *source)
{
    for (size_t key = 0; lg_key_at(key); key++) {
        int offset = lg_mode_offset(key);
        if (offset >= 0 && memcmp((const char *)before + offset, (char *)&panel->timing + offset,
                                  sizeof(unsigned)) != 0)
            lg_panel_set_source(panel, key, source);
    }
}
