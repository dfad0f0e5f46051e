/* A report as JUnit XML: a test case for the picture, for each limit, and for each rule broken. */
#ifndef LG_TOOL_JUNIT_H
#define LG_TOOL_JUNIT_H

#include "host/tool/report.h"

bool junit_write(const struct report *report, const char *command, const char *path,
                 struct lvdsgen_error *error);

#endif
