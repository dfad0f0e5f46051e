#include <math.h>
#include <stdio.h>

#include "host/base/number.h"
#include "host/device/device.h"
#include "host/panel/panel.h"
#include "host/tool/device_options.h"
#include "host/tool/map_options.h"
#include "host/tool/panel_options.h"
#include "host/tool/source_options.h"

static void print_clocks(const struct lg_board *board, const struct lvdsgen_panel *panel,
                         double word_hz)
{
    double ratio = word_hz / lg_panel_word_hz(panel);
    printf("%s is on, from %s: clock %s asked, %s achieved (%+ld ppm), refresh rate %.2f Hz\n",
           panel->name, board->name, lg_number_brief(panel->timing.clock_hz, LG_HZ).text,
           lg_number_brief(panel->timing.clock_hz * ratio, LG_HZ).text, lround((ratio - 1) * 1e6),
           lg_panel_refresh_hz(panel) * ratio);
}

/* With no board at hand there is still the input to judge, by the limits of --board if given. */
static struct lvdsgen_scene *prepare(const struct arguments *arguments,
                                     const struct lvdsgen_panel *panel,
                                     const struct lg_board *board, double *word_hz,
                                     struct lvdsgen_error *error)
{
    const char *name = option_text(arguments, "board");
    if (name && !(board = lg_board_find(name, error)))
        return NULL;
    if (board && !lg_board_word_clock(board, panel, word_hz, error))
        return NULL;

    struct lg_custom_map map;
    if (!map_from_options(arguments, panel, &map, error))
        return NULL;
    struct lvdsgen_scene *scene =
        scene_from_options(arguments, panel, board ? board->capacity : LG_FULL_CAPACITY, error);
    if (scene && !map_apply(&map, panel, scene, error)) {
        lvdsgen_scene_free(scene);
        return NULL;
    }
    return scene;
}

static bool show(const struct arguments *arguments, const struct lvdsgen_panel *panel,
                 struct lvdsgen_error *error)
{
    struct lvdsgen_error input_error;
    struct lg_usb *usb = usb_from_options(arguments, error);
    const struct lg_board *board = usb ? usb->transport.board : NULL;
    double word_hz = 0;
    struct lvdsgen_scene *scene = prepare(arguments, panel, board, &word_hz, &input_error);
    if (!scene) {
        lg_usb_close(usb);
        *error = input_error;
        return false;
    }

    struct lvdsgen_device *device = device_from_usb(usb, panel, error);
    bool ok = board && device && lvdsgen_device_show(device, panel, scene, error);
    if (ok)
        print_clocks(board, panel, word_hz);
    lvdsgen_device_close(device);
    lvdsgen_scene_free(scene);
    return ok;
}

static bool run(const struct arguments *arguments, struct lvdsgen_error *error)
{
    struct lvdsgen_panel *panel = panel_from_options(arguments, NULL, error);
    bool ok = panel && panel_check_limits(arguments, panel, error) &&
              confirm_from_options(arguments, panel, error) &&
              lg_device_check_confirmed(panel, error) && show(arguments, panel, error);
    lvdsgen_panel_free(panel);
    return ok;
}

const struct command command_show = {
    .name = "show",
    .summary = "put a picture on a panel, through a board",
    .details = "It returns once the backlight is on, and leaves the picture showing. "
               "A new clock or interface powers the panel down and reloads the FPGA. "
               "A board that runs another design is left alone, unless --board names it.",
    .example = "lvdsgen show --panel lc260wxe --pattern bars",
    .options = {panel_options, source_options, device_options, rail_order_options,
                panel_override_options, map_options},
    .run = run,
};
