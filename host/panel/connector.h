/* A panel's pinout: the [connector NAME] sections. */
#ifndef LG_PANEL_CONNECTOR_H
#define LG_PANEL_CONNECTOR_H

#include "host/panel/key.h"

/* `pins` is a number, or a run such as "26-30". */
bool lg_connector_add(struct lvdsgen_panel *panel, const char *connector, const char *pins,
                      const char *signal, struct lvdsgen_error *error);

/* How many pins from panel->pins[first] are neighbours with one signal; `label` is as above. */
size_t lg_connector_run(const struct lvdsgen_panel *panel, size_t first,
                        struct lg_value_text *label);

#endif
