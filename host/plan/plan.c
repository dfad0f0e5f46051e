#include "host/plan/plan.h"

#include <string.h>

#include "host/base/error.h"

static void lay_out_raster(uint32_t *registers, const struct lvdsgen_panel *panel)
{
    struct lg_axis h = lg_panel_port_line(panel), v = panel->timing.v;

    lg_put(registers, LG_TOTAL_H, lg_axis_total(h) - 1);
    lg_put(registers, LG_H_SYNC_END, panel->timing.hsync == LG_HELD_LOW ? 0 : h.sync);
    lg_put(registers, LG_H_ACTIVE_START, h.sync + h.back);
    lg_put(registers, LG_H_ACTIVE_END, h.sync + h.back + h.active);

    lg_put(registers, LG_TOTAL_V, lg_axis_total(v) - 1);
    lg_put(registers, LG_V_SYNC_START, v.front);
    lg_put(registers, LG_V_SYNC_END, v.front + (panel->timing.vsync == LG_HELD_LOW ? 0 : v.sync));
    lg_put(registers, LG_V_ACTIVE_START, v.front + v.sync + v.back);
    lg_put(registers, LG_V_ACTIVE_END, lg_axis_total(v));

    lg_put(registers, LG_SIZE_WIDTH, panel->timing.h.active);
    lg_put(registers, LG_SIZE_HEIGHT, v.active);
}

static bool check_blanking(const uint32_t *registers, const struct lvdsgen_panel *panel,
                           struct lvdsgen_error *error)
{
    unsigned blanking = lg_get(registers, LG_V_ACTIVE_START) * (lg_get(registers, LG_TOTAL_H) + 1);
    if (blanking >= LG_MIN_BLANKING)
        return true;
    return lg_bad_input(
        error,
        "%s: the vertical blanking lasts %u word clocks, and the gateware needs %u; "
        "lengthen timing.vback-porch",
        panel->name, blanking, LG_MIN_BLANKING);
}

bool lg_plan_make(struct lg_plan *plan, const struct lvdsgen_panel *panel,
                  const struct lvdsgen_scene *scene, struct lvdsgen_error *error)
{
    if (scene->width != panel->timing.h.active || scene->height != panel->timing.v.active)
        return lg_bad_input(error, "the scene was made for %u x %u, but %s is %u x %u",
                            scene->width, scene->height, panel->name, panel->timing.h.active,
                            panel->timing.v.active);

    memset(plan->registers, 0, sizeof plan->registers);
    lay_out_raster(plan->registers, panel);
    if (panel->interface == LG_LVDS)
        lg_plan_lvds(plan, panel);
    else if (!lg_plan_mini(plan, panel, error))
        return false;
    lg_plan_scene(plan, scene);

    return check_blanking(plan->registers, panel, error) && lg_plan_power(plan, panel, error) &&
           lg_plan_backlight(plan, panel, error);
}

double lg_plan_frame_seconds(const struct lg_plan *plan)
{
    double words = lg_get(plan->registers, LG_TOTAL_H) + 1;
    double lines = lg_get(plan->registers, LG_TOTAL_V) + 1;
    return words * lines / plan->word_hz;
}
