/* Drawing the station. It is laid out for 80 x 24 characters, and cut off on less. */
#ifndef LG_TOOL_STATION_SCREEN_H
#define LG_TOOL_STATION_SCREEN_H

#include "host/tool/station/station.h"

/* Sends nothing if nothing has changed. */
void screen_draw(struct station *station);

/* For when something else may have written to the terminal. */
void screen_forget(struct station *station);

#endif
