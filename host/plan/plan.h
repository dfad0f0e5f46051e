/* A panel and a scene, turned into the values of the gateware's registers. */
#ifndef LG_PLAN_PLAN_H
#define LG_PLAN_PLAN_H

#include "host/link/registers.h"
#include "host/panel/panel.h"
#include "host/scene/scene.h"

struct lg_plan {
    /* What the device makes of the panel's clock, and its own: the caller sets these two. */
    double word_hz, control_hz;
    /* The power and settings blocks. The pages are left at 0, for the loader to choose. */
    uint32_t registers[LG_REGISTER_COUNT];
};

/* The panel must be valid, and the scene of its size. */
bool lg_plan_make(struct lg_plan *plan, const struct lvdsgen_panel *panel,
                  const struct lvdsgen_scene *scene, struct lvdsgen_error *error);

double lg_plan_frame_seconds(const struct lg_plan *plan);

/* The longest that a power sequence with these registers takes to go down, rest, and come up. */
unsigned lg_power_cycle_ms(const uint32_t *registers);

/* The parts of lg_plan_make(), a file each. The raster is laid out first. */
void lg_plan_lvds(struct lg_plan *plan, const struct lvdsgen_panel *panel);
bool lg_plan_mini(struct lg_plan *plan, const struct lvdsgen_panel *panel,
                  struct lvdsgen_error *error);
void lg_plan_scene(struct lg_plan *plan, const struct lvdsgen_scene *scene);
bool lg_plan_power(struct lg_plan *plan, const struct lvdsgen_panel *panel,
                   struct lvdsgen_error *error);
bool lg_plan_backlight(struct lg_plan *plan, const struct lvdsgen_panel *panel,
                       struct lvdsgen_error *error);

/* The value from 0 to size - 1 that is congruent to `value`. */
static inline unsigned lg_modulo(long value, unsigned size)
{
    return (unsigned)((value % size + size) % size);
}

/* A choice for each of six pairs, as a lane_order field. */
static inline uint32_t lg_pack_lane_order(const uint8_t order[6])
{
    uint32_t packed = 0;
    for (unsigned pair = 0; pair < 6; pair++)
        packed |= (uint32_t)order[pair] << 3 * pair;
    return packed;
}

/* A least delay as whole milliseconds. */
unsigned lg_least_ms(const struct lg_limit *limit);

#endif
