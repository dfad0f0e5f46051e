/* How a program follows long work on a board, and stops it. */
#ifndef LG_USB_WATCHER_H
#define LG_USB_WATCHER_H

#include "lvdsgen.h"

/* Either may be NULL. */
struct lg_watcher {
    bool (*stop_requested)(void); /* true fails the call in hand; the board stays usable */
    void (*loading)(unsigned percent);
};

#endif
