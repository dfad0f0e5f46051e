/* Filling in a struct lvdsgen_error, and allocation that does so. */
#ifndef LG_BASE_ERROR_H
#define LG_BASE_ERROR_H

#include "lvdsgen.h"

#define LG_COUNT(array)       (sizeof(array) / sizeof((array)[0]))
#define LG_PRINTF(text, rest) __attribute__((format(printf, text, rest)))

void lg_error_set(struct lvdsgen_error *error, enum lvdsgen_status status, const char *format, ...)
    LG_PRINTF(3, 4);
/* Puts the place in front of a cause: "panel.ini:12: " before "no such key". */
void lg_error_prepend(struct lvdsgen_error *error, const char *format, ...) LG_PRINTF(2, 3);
void lg_error_append(struct lvdsgen_error *error, const char *format, ...) LG_PRINTF(2, 3);

static inline bool lg_failure(void)
{
    return false;
}

/* For `return lg_bad_input(error, ...)`. Macros, so that static analysis sees the false. */
#define lg_bad_input(error, ...) (lg_error_set(error, LVDSGEN_BAD_INPUT, __VA_ARGS__), lg_failure())
#define lg_check_failed(error, ...)                                                                \
    (lg_error_set(error, LVDSGEN_CHECK_FAILED, __VA_ARGS__), lg_failure())
#define lg_device_fault(error, ...)                                                                \
    (lg_error_set(error, LVDSGEN_DEVICE_FAULT, __VA_ARGS__), lg_failure())
#define lg_failed_at(error, ...) (lg_error_prepend(error, __VA_ARGS__), lg_failure())

/* Zeroed memory for free(), or NULL with the error filled in. */
void *lg_alloc(size_t count, size_t size, struct lvdsgen_error *error);

#endif
