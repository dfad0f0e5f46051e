#include "host/panel/notes.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

void lg_note(struct lg_notes *notes, const char *format, ...)
{
    if (notes->count == LG_COUNT(notes->line))
        return;

    char *line = notes->line[notes->count];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line, sizeof notes->line[0], format, arguments);
    va_end(arguments);

    for (size_t i = 0; i < notes->count; i++)
        if (strcmp(notes->line[i], line) == 0)
            return;
    notes->count++;
}
