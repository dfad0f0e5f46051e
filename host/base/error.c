#include "host/base/error.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void append(struct lvdsgen_error *error, const char *format, va_list arguments)
{
    size_t used = strlen(error->message);
    vsnprintf(error->message + used, sizeof error->message - used, format, arguments);
}

void lg_error_set(struct lvdsgen_error *error, enum lvdsgen_status status, const char *format, ...)
{
    struct lvdsgen_error fresh = {.status = status}; /* an argument may be the old message */
    va_list arguments;
    va_start(arguments, format);
    append(&fresh, format, arguments);
    va_end(arguments);
    *error = fresh;
}

void lg_error_prepend(struct lvdsgen_error *error, const char *format, ...)
{
    struct lvdsgen_error placed = {.status = error->status};
    va_list arguments;
    va_start(arguments, format);
    append(&placed, format, arguments);
    va_end(arguments);
    lg_error_append(&placed, "%s", error->message);
    *error = placed;
}

void lg_error_append(struct lvdsgen_error *error, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    append(error, format, arguments);
    va_end(arguments);
}

void *lg_alloc(size_t count, size_t size, struct lvdsgen_error *error)
{
    void *memory = calloc(count ? count : 1, size);
    if (!memory)
        lg_error_set(error, LVDSGEN_BAD_INPUT, "out of memory (%zu x %zu bytes)", count, size);
    return memory;
}
