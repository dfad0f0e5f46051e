/* The record of verdicts: a CSV file (RFC 4180) that is only ever added to. */
#ifndef LG_TOOL_STATION_LOG_H
#define LG_TOOL_STATION_LOG_H

#include "lvdsgen.h"

enum log_column {
    LOG_TIME,
    LOG_SERIAL,
    LOG_VERDICT,
    LOG_DEFECT_COUNT,
    LOG_DEFECTS,
    LOG_STEPS_SEEN,
    LOG_STEPS,
    LOG_SECONDS,
    LOG_PANEL,
    LOG_SEQUENCE,
    LOG_OPERATOR,
    LOG_DEVICE,
    LOG_NOTE,
    LOG_COLUMN_COUNT,
};

/*
 * Both make the file if there is none, refuse one with other columns, and mend a last line that
 * was torn. The file is locked and opened afresh each time, so stations may share it, and it may
 * be moved away between panels.
 */
bool log_prepare(const char *path, struct lvdsgen_error *error);
/* Returns once the whole row is on the disk. A failure leaves none of it. */
bool log_append(const char *path, const char *const row[LOG_COLUMN_COUNT],
                struct lvdsgen_error *error);

#endif
