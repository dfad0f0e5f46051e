/* Writing a panel out, for `panel import` and `panel export`. */
#ifndef LG_TOOL_PANEL_OUTPUT_H
#define LG_TOOL_PANEL_OUTPUT_H

#include "host/export/export.h"
#include "host/tool/command.h"

extern const struct option_spec panel_output_options[];

/* Opens the operand, with its overrides, and writes it to --output or standard output. */
bool write_panel(const struct arguments *arguments, const struct lg_format *format,
                 struct lvdsgen_error *error);

#endif
