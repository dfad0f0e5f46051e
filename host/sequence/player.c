#include "host/sequence/player.h"

#include <math.h>
#include <time.h>

#include "host/base/error.h"

enum {
    SIMULATED_WATCH_MS = 10 * 60 * 1000
};

static bool is_simulated(const struct lg_player *player)
{
    return player->device->link.transport->simulated;
}

static bool watch(struct lg_player *player, struct lvdsgen_error *error)
{
    const struct lg_device_status *status = &player->status;
    if (!lg_device_status(player->device, &player->status, error))
        return false;
    if (!player->lit || (status->backlight && !status->clock_fault && !status->lamp_fault))
        return true;
    /* This names the fault, if there is one. */
    return lg_device_await(player->device, LG_STATUS_LAMP, true, LG_WATCH_MS,
                           "the backlight, which went off unasked", error);
}

static bool light(struct lg_player *player, struct lvdsgen_error *error)
{
    /* A show would power up again after a fault, and nobody would hear of it. */
    if (player->lit && !watch(player, error))
        return false;
    player->lit =
        lvdsgen_device_show(player->device, &player->stage.panel, player->stage.scene, error);
    return player->lit && watch(player, error);
}

bool lg_player_off(struct lg_player *player, struct lvdsgen_error *error)
{
    player->lit = false;
    return lvdsgen_device_off(player->device, error) && watch(player, error);
}

bool lg_player_show(struct lg_player *player, const struct lg_step *step,
                    struct lvdsgen_error *error)
{
    if (!lg_stage_prepare(&player->stage, &player->setup, step, error))
        return false;
    player->used = true;
    return (step->power == LG_STEP_ON || (watch(player, error) && lg_player_off(player, error))) &&
           (step->power == LG_STEP_OFF || light(player, error));
}

bool lg_player_set_overlays(struct lg_player *player, const struct lg_overlays *overlays,
                            struct lvdsgen_error *error)
{
    return lg_scene_set_overlays(player->stage.scene, overlays, error) && light(player, error);
}

double lg_monotonic_seconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

double lg_player_now(const struct lg_player *player)
{
    return is_simulated(player) ? (double)player->waited_ms / 1e3 : lg_monotonic_seconds();
}

static bool pass_time(struct lg_player *player, unsigned ms, struct lvdsgen_error *error)
{
    player->waited_ms += ms;
    return (ms == 0 || lvdsgen_device_wait(player->device, ms, error)) && watch(player, error);
}

bool lg_player_wait(struct lg_player *player, double until, struct lvdsgen_error *error)
{
    double ms = fmax(1, round(1e3 * (until - lg_player_now(player))));
    double longest = is_simulated(player) ? SIMULATED_WATCH_MS : LG_WATCH_MS;
    return pass_time(player, (unsigned)fmin(ms, longest), error);
}

bool lg_player_idle(struct lg_player *player, struct lvdsgen_error *error)
{
    return pass_time(player, is_simulated(player) ? LG_WATCH_MS : 0, error);
}
