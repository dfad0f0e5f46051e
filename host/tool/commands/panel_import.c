#include "host/tool/panel_options.h"
#include "host/tool/panel_output.h"

static bool run(const struct arguments *arguments, struct lvdsgen_error *error)
{
    return write_panel(arguments, &lg_format_ini, error);
}

const struct command command_panel_import = {
    .name = "panel import",
    .operands = "FILE",
    .summary = "make a panel file from an EDID, a device tree or a mode",
    .details = "FILE, or - for standard input, is told by its content:\n"
               "  an EDID, binary or in hex, or what edid-decode prints of one\n"
               "  a device tree: source, a fragment, a .dtb, or Allwinner's .fex\n"
               "  an X or kernel modeline, xrandr --verbose, fb.modes, or a U-Boot mode\n"
               "  a datasheet's timing table, even with the totals alone\n"
               "What it does not state is guessed, and marked so. --panel takes the same files.",
    .example = "lvdsgen panel import /sys/class/drm/card0-LVDS-1/edid -o laptop.ini",
    .options = {panel_output_options, panel_override_options},
    .run = run,
};
