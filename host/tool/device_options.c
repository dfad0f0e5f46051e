#include "host/tool/device_options.h"

#include <signal.h>
#include <stdio.h>
#include <time.h>
#include <unistd.h>

#include "host/base/error.h"
#include "host/device/device.h"
#include "host/panel/panel.h"

#define QUIET_SECONDS 0.3 /* before a table's progress is worth showing */

static const char device_help[] = "the board's serial number or USB path; see 'lvdsgen devices'";

const struct option_spec which_device_options[] = {
    {"device", "DEVICE", device_help, 0},
    {0},
};

const struct option_spec device_options[] = {
    {"device", "DEVICE", device_help, 0},
    {"board", "BOARD", "say that it is an ecp5-evn or a ulx3s, whose design may be replaced", 0},
    {0},
};

const struct option_spec rail_order_options[] = {
    {"confirm-rail-order", NULL, "you have checked a mini-LVDS panel's rail order", 0},
    {0},
};

bool confirm_from_options(const struct arguments *arguments, struct lvdsgen_panel *panel,
                          struct lvdsgen_error *error)
{
    return panel->interface != LG_MINI_LVDS || !has_option(arguments, "confirm-rail-order") ||
           lvdsgen_panel_set(panel, "mini-power.confirmed", "yes", error);
}

/* Interrupts */

static volatile sig_atomic_t interrupted, unheeded;

static void note_interrupt(int number)
{
    (void)number;
    interrupted = unheeded = true;
}

void catch_interrupts(void)
{
    static const int signals[] = {SIGINT, SIGTERM, SIGHUP};
    for (size_t i = 0; i < LG_COUNT(signals); i++) {
        struct sigaction action = {.sa_handler = note_interrupt}, before;
        /* As under nohup. */
        if (sigaction(signals[i], &action, &before) == 0 && before.sa_handler == SIG_IGN)
            sigaction(signals[i], &before, NULL);
    }
}

bool was_interrupted(void)
{
    return interrupted;
}

/* Progress */

static bool line_open;

static void end_progress_line(void)
{
    if (line_open)
        fputc('\n', stderr);
    line_open = false;
}

/* A terminal has one line rewritten; a log gets a line for each quarter. */
static void show_progress(const char *what, unsigned percent)
{
    static unsigned last = 100;
    if (isatty(STDERR_FILENO)) {
        fprintf(stderr, "\rlvdsgen: %s: %3u %%", what, percent);
        line_open = true;
    } else if (percent / 25 != last / 25) {
        tell("%s: %u %%", what, percent);
    }
    last = percent;
    if (percent == 100)
        end_progress_line();
}

static void show_loading(unsigned percent)
{
    show_progress("loading the FPGA", percent);
}

static void show_tables(void *context, size_t done, size_t total)
{
    static double began;
    static size_t last_done = SIZE_MAX;
    struct timespec now;
    (void)context;

    clock_gettime(CLOCK_MONOTONIC, &now);
    double seconds = (double)now.tv_sec + (double)now.tv_nsec / 1e9;
    if (done <= last_done)
        began = seconds;
    last_done = done;
    if (seconds - began > QUIET_SECONDS)
        show_progress("loading the picture", (unsigned)(100 * done / total));
}

static bool heed_interrupt(void)
{
    if (!unheeded)
        return false;
    unheeded = false;
    end_progress_line();
    return true;
}

/* Opening */

struct lg_usb *usb_from_options(const struct arguments *arguments, struct lvdsgen_error *error)
{
    const char *name = option_text(arguments, "board");
    const struct lg_board *board = name ? lg_board_find(name, error) : NULL;
    if (name && !board)
        return NULL;

    catch_interrupts();
    struct lg_usb *usb = lg_usb_choose(option_text(arguments, "device"), board, error);
    if (usb)
        usb->watcher = (struct lg_watcher){heed_interrupt, show_loading};
    return usb;
}

struct lvdsgen_device *device_from_usb(struct lg_usb *usb, const struct lvdsgen_panel *panel,
                                       struct lvdsgen_error *error)
{
    struct lvdsgen_device *device = usb ? lg_usb_start(usb, panel, error) : NULL;
    if (device)
        device->progress = show_tables;
    else
        end_progress_line();
    return device;
}

struct lvdsgen_device *device_from_options(const struct arguments *arguments,
                                           const struct lvdsgen_panel *panel,
                                           struct lvdsgen_error *error)
{
    return device_from_usb(usb_from_options(arguments, error), panel, error);
}
