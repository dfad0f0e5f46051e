/* The options that choose a board, and opening it with progress reports and Ctrl-C handled. */
#ifndef LG_TOOL_DEVICE_OPTIONS_H
#define LG_TOOL_DEVICE_OPTIONS_H

#include "host/tool/command.h"
#include "host/usb/usb.h"

extern const struct option_spec device_options[]; /* --device, --board */
extern const struct option_spec
    which_device_options[];                           /* --device, for commands that load nothing */
extern const struct option_spec rail_order_options[]; /* --confirm-rail-order */

bool confirm_from_options(const struct arguments *arguments, struct lvdsgen_panel *panel,
                          struct lvdsgen_error *error);

/*
 * Opens the board, and loads our gateware if it is empty or named with --board: with the clocks for
 * `panel`, unless that is NULL.
 *
 * From then on Ctrl-C, SIGTERM and SIGHUP do not end the program. Each fails one call on the
 * device, which stays usable: it can still power the panel down in order.
 */
struct lvdsgen_device *device_from_options(const struct arguments *arguments,
                                           const struct lvdsgen_panel *panel,
                                           struct lvdsgen_error *error);

/* Its two halves, for a command that wants to know the board before anything is loaded. */
struct lg_usb *usb_from_options(const struct arguments *arguments, struct lvdsgen_error *error);
struct lvdsgen_device *device_from_usb(struct lg_usb *usb, const struct lvdsgen_panel *panel,
                                       struct lvdsgen_error *error);

/* Starts to catch those signals, as usb_from_options() does. */
void catch_interrupts(void);
bool was_interrupted(void);

#endif
