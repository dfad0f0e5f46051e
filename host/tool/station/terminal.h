/* The terminal, taken over: single keys in, and a screen of its own out. */
#ifndef LG_TOOL_STATION_TERMINAL_H
#define LG_TOOL_STATION_TERMINAL_H

#include <termios.h>

#include "lvdsgen.h"

/* A key is a byte, or one of these. */
enum {
    KEY_NONE = -1,
    KEY_CTRL_D = 4,
    KEY_ENTER = '\r',
    KEY_CTRL_U = 21,
    KEY_ESCAPE = 27,
    KEY_BACKSPACE = 127,
    KEY_UP = 0x100,
    KEY_DOWN,
    KEY_RIGHT,
    KEY_LEFT,
    KEY_PAGE_UP,
    KEY_PAGE_DOWN,
    KEY_UNKNOWN,
    KEY_SHIFT = 0x1000, /* added to an arrow */
};

struct terminal {
    struct termios before;
    bool true_colour, unicode;

    /* Bytes that came close together, and how many of them have been taken as keys. */
    uint8_t burst[512];
    size_t count, taken;
    uint8_t last_byte;
};

bool terminal_check(struct lvdsgen_error *error);
bool terminal_open(struct terminal *terminal, struct lvdsgen_error *error);
/* Puts it back as it was. */
void terminal_close(struct terminal *terminal);

void terminal_size(int *columns, int *rows);

/* Waits for the next burst, which is empty after the time-out. False if the terminal has gone. */
bool terminal_read(struct terminal *terminal, int timeout_ms);
/* The burst's next key, or KEY_NONE. */
int terminal_key(struct terminal *terminal);
/* Is the burst a line of text, come faster than anyone types? */
bool terminal_was_scanned(const struct terminal *terminal);
/* Forgets all that has been typed so far. */
void terminal_discard(struct terminal *terminal);

#endif
