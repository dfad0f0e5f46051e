#include "host/tool/panel_output.h"

#include <unistd.h>

#include "host/base/output.h"
#include "host/tool/panel_options.h"

const struct option_spec panel_output_options[] = {
    {"output", "FILE", "write to this file, not to standard output", 'o'},
    {0},
};

static bool write_to(const char *path, const struct lg_format *format,
                     const struct lvdsgen_panel *panel, struct lvdsgen_error *error)
{
    struct lg_output output;
    if (!lg_output_open(&output, path, error))
        return false;

    struct lg_notes notes = {0};
    bool ok = format->binary && isatty(fileno(output.file))
                  ? lg_bad_input(error, "%s is binary: give a file with -o", format->name)
                  : lg_export(format, panel, output.file, &notes, error) &&
                        lg_output_commit(&output, error);
    lg_output_discard(&output);
    if (ok)
        tell_notes(&notes);
    return ok;
}

bool write_panel(const struct arguments *arguments, const struct lg_format *format,
                 struct lvdsgen_error *error)
{
    const char *path = option_text(arguments, "output");
    struct lvdsgen_panel *panel = panel_from_options(arguments, arguments->operand, error);
    bool ok = panel && panel_check_limits(arguments, panel, error) &&
              write_to(path ? path : "-", format, panel, error);
    lvdsgen_panel_free(panel);
    return ok;
}
