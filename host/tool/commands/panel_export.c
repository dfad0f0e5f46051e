#include "host/tool/panel_options.h"
#include "host/tool/panel_output.h"

static const struct option_spec options[] = {
    {"format", "FORMAT", "dts, modeline, edid or ini; else by the extension of -o, or ini", 0},
    {0},
};

static bool run(const struct arguments *arguments, struct lvdsgen_error *error)
{
    const char *name = option_text(arguments, "format"), *path = option_text(arguments, "output");
    const struct lg_format *format = path ? lg_format_for_path(path) : NULL;
    if (name && !(format = lg_format_find(name, error)))
        return false;
    return write_panel(arguments, format ? format : &lg_format_ini, error);
}

const struct command command_panel_export = {
    .name = "panel export",
    .operands = "PANEL",
    .summary = "write a panel as a device tree, a modeline, an EDID or a panel file",
    .details = "What the format rounds or cannot hold is said on standard error.",
    .example = "lvdsgen panel export lc260wxe --format dts -o panel.dts",
    .options = {options, panel_output_options, panel_override_options},
    .run = run,
};
