/* What each key does at the station. */
#ifndef LG_TOOL_STATION_KEYS_H
#define LG_TOOL_STATION_KEYS_H

#include "host/tool/station/station.h"

/* `key` is one of terminal_key(). It fails only if the device does. */
bool keys_press(struct station *station, int key, struct lvdsgen_error *error);

#endif
