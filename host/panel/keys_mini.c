/* The keys that only a mini-LVDS panel has. */
#include "host/panel/keys.h"

const struct lg_key lg_mini_keys[] = {
    LG_KEY_LIMIT("mini-lvds.clock-period", mini.clock_period_ns, LG_NS),
};
const size_t lg_mini_key_count = LG_COUNT(lg_mini_keys);

void lg_mini_init(struct lvdsgen_panel *panel)
{
    panel->mini = (struct lg_mini){0};
}

bool lg_mini_validate(const struct lvdsgen_panel *panel, struct lvdsgen_error *error)
{
    if (panel->ports != 2 || !panel->wiring.split)
        return lg_bad_input(error, "mini-LVDS has a bus for each half of the picture: panel.ports "
                                   "must be 2, and wiring.split yes");
    return true;
}
