/* Warnings and remarks, gathered by the library for the tool to print. */
#ifndef LG_PANEL_NOTES_H
#define LG_PANEL_NOTES_H

#include "host/base/error.h"

/* Start zeroed. */
struct lg_notes {
    size_t count;
    char line[48][320];
};

/* A note that is there already, or that finds no room, is dropped. */
void lg_note(struct lg_notes *notes, const char *format, ...) LG_PRINTF(2, 3);
#define lg_warn(notes, ...) lg_note(notes, "warning: " __VA_ARGS__)

#endif
