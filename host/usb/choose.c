/* Which board the user means. A doubt is an error: the wrong board means the wrong panel. */
#include <string.h>
#include <strings.h>

#include "host/base/error.h"
#include "host/usb/usb.h"

struct choice {
    const struct lg_usb_device *devices[LG_MAX_USB_DEVICES + 1]; /* ends with NULL */
    size_t count;
};

static struct choice narrow(const struct lg_usb_scan *scan, const char *which,
                            const struct lg_board *board, bool recognised_only)
{
    struct choice choice = {0};
    for (size_t i = 0; i < scan->count; i++) {
        const struct lg_usb_device *at = &scan->devices[i];
        bool is_named = !which || strcmp(which, at->path) == 0 ||
                        (at->serial[0] && strcasecmp(which, at->serial) == 0);
        if (is_named && (!board || at->board == board) && (at->recognised || !recognised_only))
            choice.devices[choice.count++] = at;
    }
    return choice;
}

static void append_list(struct lvdsgen_error *error, const struct choice *choice)
{
    for (const struct lg_usb_device *const *at = choice->devices; *at; at++)
        lg_error_append(error, "\n  %s  %s  %s", (*at)->path, (*at)->serial, (*at)->product);
}

static void report_none(const struct lg_usb_scan *scan, const char *which,
                        const struct lg_board *board, struct lvdsgen_error *error)
{
    struct choice all = narrow(scan, NULL, NULL, false);
    lg_error_set(error, LVDSGEN_DEVICE_FAULT, "no %s%sboard found", board ? board->name : "",
                 board ? " " : "");
    if (which)
        lg_error_append(error, " with the serial number or USB path '%s'", which);
    if (all.count)
        lg_error_append(error, ". If it is one of these, name it with --device:");
    else
        lg_error_append(error, ". Check its USB cable and its power; `lvdsgen sim` needs no board");
    append_list(error, &all);
}

/* One that cannot be opened may run lvdsgen too, so it counts. */
static const struct lg_usb_device *only_ours(const struct choice *choice)
{
    const struct lg_usb_device *ours = NULL;
    for (size_t i = 0; i < choice->count; i++) {
        struct lvdsgen_error unused;
        struct lg_usb *usb = lg_usb_open(choice->devices[i], &unused);
        bool counts = !usb || usb->fpga.design == LG_DESIGN_LVDSGEN;
        lg_usb_close(usb);
        if (counts && ours)
            return NULL;
        if (counts)
            ours = choice->devices[i];
    }
    return ours;
}

struct lg_usb *lg_usb_choose(const char *which, const struct lg_board *board,
                             struct lvdsgen_error *error)
{
    struct lg_usb_scan scan;
    lg_usb_scan(&scan);
    struct choice choice = narrow(&scan, which, board, !which);
    if (choice.count == 0 && board)
        choice = narrow(&scan, which, board, false);
    if (choice.count == 0) {
        report_none(&scan, which, board, error);
        return NULL;
    }

    const struct lg_usb_device *device = choice.devices[0];
    if (choice.count > 1)
        device = which || board ? NULL : only_ours(&choice);
    if (!device) {
        lg_error_set(error, LVDSGEN_BAD_INPUT,
                     "%zu boards fit. Choose one with --device, by its path or serial number:",
                     choice.count);
        append_list(error, &choice);
        return NULL;
    }

    struct lg_usb *usb = lg_usb_open(device, error);
    if (usb)
        usb->named = board != NULL;
    return usb;
}
