/* The inspection station: its state, which keys.c changes and screen.c draws. */
#ifndef LG_TOOL_STATION_STATION_H
#define LG_TOOL_STATION_STATION_H

#include "host/tool/playback.h"
#include "host/tool/station/inspection.h"
#include "host/tool/station/terminal.h"

/* What the next key means. */
enum mode {
    MODE_SERIAL, /* the only one between panels */
    MODE_INSPECT,
    MODE_DEFECT_KIND,
    MODE_CONFIRM_PASS,
    MODE_CONFIRM_LEAVE,
};

enum tone {
    TONE_PLAIN,
    TONE_GOOD,
    TONE_BAD,
};

/* What keys have changed that the panel does not show yet. */
enum stale {
    STALE_NOTHING,
    STALE_CURSOR,
    STALE_PICTURE,
};

/* Start with `playback` connected, `logbook` set, and the rest zeroed. */
struct station {
    struct playback *playback;
    struct logbook logbook;
    struct terminal terminal;
    unsigned passed, failed;

    enum mode mode;
    bool quitting;
    const char *power_change; /* "Powering up", while the device is at it; or NULL */
    char message[sizeof(struct lvdsgen_error)];
    enum tone tone;

    struct inspection inspection;
    bool serial_overflowed;
    struct lg_step step; /* a copy, at the level that the operator has chosen */
    double moves_on_at;  /* in lg_monotonic_seconds(); 0 if it waits for the operator */
    bool cursor_shown;
    struct mark cursor;
    unsigned stride; /* pixels that an arrow moves it */
    enum stale stale;

    struct lvdsgen_image *preview; /* NULL while there is no picture */
    char *screen;                  /* as last drawn */
};

/* Inspects panel after panel, until the operator quits or the device is lost. */
bool station_run(struct station *station, struct lvdsgen_error *error);

/* For keys.c. Those with an error fail only if the device does. */

void station_say(struct station *station, enum tone tone, const char *format, ...) LG_PRINTF(3, 4);
/* A timed step moves on by itself only the first time, and the last step never. */
bool station_go_to(struct station *station, size_t index, struct lvdsgen_error *error);
bool station_turn_page(struct station *station, int by, struct lvdsgen_error *error);
/* Logs the verdict and powers down. Without its row in the log, the panel stays under inspection.
 */
bool station_conclude(struct station *station, const char *verdict, enum tone tone,
                      struct lvdsgen_error *error);

#endif
