/* Shows colour bars on a simulated panel, and saves what the panel received as bars.png. */
#include <lvdsgen-sim.h>
#include <stdio.h>

int main(void)
{
    struct lvdsgen_error error;
    struct lvdsgen_panel *panel = lvdsgen_panel_open("lc260wxe", &error);
    struct lvdsgen_scene *bars = panel ? lvdsgen_scene_from_pattern(panel, "bars", &error) : NULL;
    struct lvdsgen_sim *sim = bars ? lvdsgen_sim_new(panel, NULL, &error) : NULL;

    bool ok = sim && lvdsgen_device_show(lvdsgen_sim_device(sim), panel, bars, &error) &&
              lvdsgen_sim_capture(sim, bars, 1, &error) &&
              lvdsgen_image_write(lvdsgen_sim_picture(sim), "bars.png", &error);
    fprintf(stderr, "%s\n", ok ? "every pixel arrived" : error.message);
    lvdsgen_sim_free(sim);
    lvdsgen_scene_free(bars);
    lvdsgen_panel_free(panel);
    return ok ? 0 : (int)error.status;
}
