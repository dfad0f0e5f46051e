/* Putting steps on a device, and keeping an eye on it while they show. */
#ifndef LG_SEQUENCE_PLAYER_H
#define LG_SEQUENCE_PLAYER_H

#include "host/device/device.h"
#include "host/sequence/stage.h"

enum {
    LG_WATCH_MS = 100 /* between looks at a board */
};

/* Start with `setup` and `device` set, and the rest zeroed. Its stage is the caller's to release.
 */
struct lg_player {
    struct lg_setup setup;
    struct lvdsgen_device *device;

    struct lg_stage stage;          /* of the last step shown */
    struct lg_device_status status; /* as last seen */
    bool lit;                       /* the panel is meant to be on */
    bool used;                      /* a step has been sent to the device */
    uint64_t waited_ms;
};

/* Returns once the backlight is on or, for a step with the power off, once the supply is off. */
bool lg_player_show(struct lg_player *player, const struct lg_step *step,
                    struct lvdsgen_error *error);

/* Replaces the label, cursor and masks of the step that is showing, which is much quicker. */
bool lg_player_set_overlays(struct lg_player *player, const struct lg_overlays *overlays,
                            struct lvdsgen_error *error);

bool lg_player_off(struct lg_player *player, struct lvdsgen_error *error);

/* Seconds from any start. For the simulator, only the waits count. */
double lg_player_now(const struct lg_player *player);

/*
 * The next two update `status`, and fail with the cause if the device has lost the panel or is lost
 * itself. This one waits towards the time `until`, for no longer than a device should go unwatched.
 */
bool lg_player_wait(struct lg_player *player, double until, struct lvdsgen_error *error);
/* For a caller that has just spent LG_WATCH_MS waiting for a person. */
bool lg_player_idle(struct lg_player *player, struct lvdsgen_error *error);

/* The real time, in seconds from any start. */
double lg_monotonic_seconds(void);

#endif
