#include "host/panel/panel.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "host/base/text.h"
#include "host/panel/keys.h"

static const struct lg_origin by_the_user = {.standing = LG_SET};

static struct lg_limit at_least(double min)
{
    return (struct lg_limit){.has_min = true, .min = min};
}

void lg_panel_init(struct lvdsgen_panel *panel)
{
    /*
     * Data soon after the supply, since many panels allow at most 50 ms. The other delays seldom
     * have a maximum, so they are long.
     */
    *panel = (struct lvdsgen_panel){
        .ports = 1,
        .mapping = LG_VESA_24,
        .own_mapping = LG_VESA_24,
        .wiring = {.port_order = {0, 1, 2, 3}, .lane_order = {0, 1, 2, 3, 4, 5}},
        .power =
            {
                .rise = 10,
                .fall = 200,
                .supply_to_options = at_least(0),
                .supply_to_data = at_least(20),
                .data_to_backlight = at_least(500),
                .backlight_to_data_off = at_least(200),
                .data_to_supply_off = at_least(0),
                .options_to_supply_off = at_least(0),
                .off_time = at_least(2000),
            },
        .backlight = {.level = 100, .pwm_hz = 200},
    };
    lg_mini_init(panel);
    for (size_t key = 0; lg_key_at(key); key++)
        lg_panel_set_source(panel, key, &(struct lg_origin){.standing = LG_DEFAULT});
}

void lvdsgen_panel_free(struct lvdsgen_panel *panel)
{
    free(panel);
}

static bool set_total(struct lvdsgen_panel *panel, struct lg_axis *axis, const char *key,
                      const char *value, struct lvdsgen_error *error)
{
    unsigned total;
    if (!lg_number_parse_whole(value, axis->active, LG_MAX_PORCH, &total, error))
        return lg_failed_at(error, "%s: ", key);

    const struct lg_timing before = panel->timing;
    *axis = lg_axis_with_total(*axis, total);
    lg_panel_mark_changes(panel, &before, &by_the_user);
    return true;
}

static bool set_key(struct lvdsgen_panel *panel, const char *key, const char *value,
                    struct lvdsgen_error *error)
{
    if (strcasecmp(key, "timing.htotal") == 0)
        return set_total(panel, &panel->timing.h, key, value, error);
    if (strcasecmp(key, "timing.vtotal") == 0)
        return set_total(panel, &panel->timing.v, key, value, error);

    lg_key_translate(&key, &value);
    int index = lg_key_find(key, error);
    if (index < 0 || !lg_panel_parse_value(panel, (size_t)index, value, error))
        return false;
    lg_panel_set_source(panel, (size_t)index, &by_the_user);
    if (!panel->own_mapping_known)
        panel->own_mapping = panel->mapping;
    return true;
}

bool lvdsgen_panel_set(struct lvdsgen_panel *panel, const char *key, const char *value,
                       struct lvdsgen_error *error)
{
    /* A value may be pasted from a web page, as a file may. */
    char *clean = lg_text_decode((const uint8_t *)value, strlen(value), error);
    bool ok = clean && set_key(panel, key, lg_text_trim(clean), error);
    free(clean);
    return ok;
}

bool lg_panel_takes_mapping(const struct lvdsgen_panel *panel, enum lg_mapping mapping)
{
    unsigned depth = lg_mapping_depth(mapping), own_depth = lg_mapping_depth(panel->own_mapping);
    bool depth_fits = depth == own_depth || (panel->options.ten_bit != LG_PIN_ABSENT && depth >= 8);
    bool order_fits = lg_mapping_is_jeida(mapping) == lg_mapping_is_jeida(panel->own_mapping) ||
                      panel->options.jeida != LG_PIN_ABSENT;
    return depth_fits && order_fits;
}

static unsigned take(unsigned *from, unsigned most)
{
    unsigned taken = *from < most ? *from : most;
    *from -= taken;
    return taken;
}

struct lg_axis lg_axis_with_total(struct lg_axis axis, unsigned total)
{
    unsigned blank = total > axis.active ? total - axis.active : 0;
    axis.sync = take(&blank, axis.sync);
    axis.back = take(&blank, axis.back);
    axis.front = blank;
    return axis;
}

struct lg_axis lg_panel_port_line(const struct lvdsgen_panel *panel)
{
    unsigned ports = panel->ports;
    struct lg_axis whole = panel->timing.h;
    struct lg_axis line = {
        .active = (whole.active + ports - 1) / ports,
        .sync = (whole.sync + ports - 1) / ports, /* so that a short pulse is not lost */
        .back = whole.back / ports,
    };
    return lg_axis_with_total(line, (lg_axis_total(whole) + ports / 2) / ports);
}

double lg_panel_word_hz(const struct lvdsgen_panel *panel)
{
    return (double)panel->timing.clock_hz / panel->ports;
}

double lg_panel_refresh_hz(const struct lvdsgen_panel *panel)
{
    return lg_panel_word_hz(panel) / lg_axis_total(lg_panel_port_line(panel)) /
           lg_axis_total(panel->timing.v);
}

unsigned lg_panel_depth(const struct lvdsgen_panel *panel)
{
    return panel->interface == LG_MINI_LVDS ? 8 : lg_mapping_depth(panel->mapping);
}

const char *lg_panel_link_name(const struct lvdsgen_panel *panel)
{
    return panel->interface == LG_MINI_LVDS ? "mini-lvds" : lg_mapping_name(panel->mapping);
}
