/* link_cost BOARD PANEL PATTERN...: the requests, and bytes each way, of a change to each. */
#include <stdio.h>

#include "host/device/device.h"
#include "lvdsgen-sim.h"

static bool show(struct lvdsgen_device *device, const struct lvdsgen_panel *panel,
                 const char *pattern, struct lvdsgen_error *error)
{
    struct lvdsgen_scene *scene = lvdsgen_scene_from_pattern(panel, pattern, error);
    device->link.totals = (struct lg_link_totals){0};
    bool ok = scene && lvdsgen_device_show(device, panel, scene, error);
    lvdsgen_scene_free(scene);
    return ok;
}

int main(int argc, char **argv)
{
    struct lvdsgen_error error = {.message = "bad arguments"};
    struct lvdsgen_panel *panel = argc > 3 ? lvdsgen_panel_open(argv[2], &error) : NULL;
    struct lvdsgen_sim *sim = panel ? lvdsgen_sim_new(panel, argv[1], &error) : NULL;
    struct lvdsgen_device *device = sim ? lvdsgen_sim_device(sim) : NULL;

    bool ok = device && show(device, panel, "solid", &error);
    for (int i = 3; ok && i < argc; i++) {
        ok = show(device, panel, argv[i], &error);
        const struct lg_link_totals *totals = &device->link.totals;
        printf("%zu %zu %zu\n", totals->requests, totals->bytes_sent, totals->bytes_received);
    }
    if (!ok)
        fprintf(stderr, "%s\n", error.message);
    lvdsgen_sim_free(sim);
    lvdsgen_panel_free(panel);
    return !ok;
}
