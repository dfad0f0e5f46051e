/* --help, made from the commands' own tables. */
#ifndef LG_TOOL_HELP_H
#define LG_TOOL_HELP_H

#include <stdio.h>

#include "host/tool/command.h"

/* Lists the commands whose names start with `prefix`. */
void help_overview(FILE *out, const char *prefix);
void help_command(FILE *out, const struct command *command);

#endif
