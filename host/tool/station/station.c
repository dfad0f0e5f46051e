#include "host/tool/station/station.h"

#include <stdarg.h>

#include "host/base/error.h"
#include "host/tool/device_options.h"
#include "host/tool/station/keys.h"
#include "host/tool/station/preview.h"
#include "host/tool/station/screen.h"

void station_say(struct station *station, enum tone tone, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(station->message, sizeof station->message, format, arguments);
    va_end(arguments);
    station->tone = tone;
}

static struct lg_player *player_of(const struct station *station)
{
    return &station->playback->player;
}

/* The panel. Whatever fails with an error here has lost the device's picture, or the device. */

/* Without the operator's cursor, which moves on and has its own mark there. */
static void set_preview(struct station *station, const struct lvdsgen_scene *scene)
{
    lvdsgen_image_free(station->preview);
    station->preview = scene ? preview_new(scene, &station->step.recipe.overlays) : NULL;
}

static void begin_power_change(struct station *station, const char *what)
{
    station->power_change = what;
    screen_draw(station);
}

/* Keys that were pressed meanwhile were not about what is showing now. */
static void end_power_change(struct station *station)
{
    if (station->power_change)
        terminal_discard(&station->terminal);
    station->power_change = NULL;
    screen_forget(station);
}

static bool power_down(struct station *station, struct lvdsgen_error *error)
{
    set_preview(station, NULL);
    station->moves_on_at = 0;
    begin_power_change(station, "Powering down");
    bool ok = playback_power_down(station->playback, error);
    end_power_change(station);
    return ok;
}

static struct lg_overlays overlays_of(const struct station *station)
{
    struct lg_overlays overlays = station->step.recipe.overlays;
    if (station->cursor_shown) {
        overlays.cursor.shown = true;
        overlays.cursor.x = station->cursor.x;
        overlays.cursor.y = station->cursor.y;
        overlays.cursor.subpixel = station->cursor.subpixel;
        overlays.cursor.blink = LG_DEFAULT_BLINK;
    }
    return overlays;
}

static bool show_step(struct station *station, struct lvdsgen_error *error)
{
    struct lg_player *player = player_of(station);
    struct lg_step step = station->step;
    step.recipe.overlays = overlays_of(station);

    if (!player->lit || step.power != LG_STEP_ON)
        begin_power_change(station, step.power == LG_STEP_OFF ? "Powering down" : "Powering up");
    bool ok = lg_player_show(player, &step, error);
    end_power_change(station);
    if (!ok)
        return false;

    set_preview(station, player->stage.scene);
    if (step.power == LG_STEP_CYCLE)
        station->step.power = LG_STEP_ON; /* once is enough, whatever the level becomes */
    station->inspection.seen_count += !station->inspection.seen[step.index];
    station->inspection.seen[step.index] = true;
    return true;
}

bool station_go_to(struct station *station, size_t index, struct lvdsgen_error *error)
{
    const struct lg_sequence *sequence = player_of(station)->setup.sequence;
    bool moves_on = sequence->steps[index].timed && !station->inspection.seen[index] &&
                    index + 1 < sequence->step_count;

    if (sequence->steps[index].refresh_hz != station->step.refresh_hz)
        begin_power_change(station, "Changing the refresh rate");
    station->step = sequence->steps[index];
    station->moves_on_at = 0;
    if (!show_step(station, error))
        return false;
    if (moves_on)
        station->moves_on_at = lg_monotonic_seconds() + station->step.seconds;
    screen_draw(station); /* more keys may be waiting */
    return true;
}

bool station_turn_page(struct station *station, int by, struct lvdsgen_error *error)
{
    size_t index = station->step.index + (size_t)by;
    if (index < player_of(station)->setup.sequence->step_count)
        return station_go_to(station, index, error);
    if (by > 0)
        station_say(station, TONE_PLAIN,
                    "That was the last step: P passes the panel, and F fails it.");
    return true;
}

/* Verdicts */

static bool log_verdict(struct station *station, const char *verdict, struct lvdsgen_error *error)
{
    return inspection_log(&station->inspection, verdict, player_of(station), &station->logbook,
                          error);
}

bool station_conclude(struct station *station, const char *verdict, enum tone tone,
                      struct lvdsgen_error *error)
{
    struct lvdsgen_error unlogged;
    if (!log_verdict(station, verdict, &unlogged)) {
        station_say(station, TONE_BAD, "NOT LOGGED; mend this, and give the verdict again. %s",
                    unlogged.message);
        return true;
    }
    station->passed += tone == TONE_GOOD;
    station->failed += tone == TONE_BAD;
    station_say(station, tone, " Logged: %s %s ", verdict, station->inspection.serial);
    station->mode = MODE_SERIAL;
    station->inspection = (struct inspection){0};
    return power_down(station, error);
}

/* The loop */

/* Once for a burst of keys, so that a held key does not run ahead of the panel. */
static bool catch_up(struct station *station, struct lvdsgen_error *error)
{
    struct lg_player *player = player_of(station);
    struct lg_overlays overlays = overlays_of(station);
    enum stale stale = player->lit ? station->stale : STALE_NOTHING;

    station->stale = STALE_NOTHING;
    if (stale == STALE_PICTURE)
        return show_step(station, error);
    if (stale == STALE_CURSOR)
        return lg_player_set_overlays(player, &overlays, error);
    if (station->moves_on_at > 0 && lg_monotonic_seconds() >= station->moves_on_at)
        return station_turn_page(station, 1, error);
    return lg_player_idle(player, error);
}

static bool take_keys(struct station *station, struct lvdsgen_error *error)
{
    struct terminal *terminal = &station->terminal;

    /* Its letters would be taken for keys, and one of them might be a verdict. */
    if (station->mode != MODE_SERIAL && terminal_was_scanned(terminal)) {
        terminal_discard(terminal);
        station->mode = MODE_INSPECT;
        station_say(station, TONE_BAD, "A scan was ignored: this panel needs its verdict first.");
    }
    for (int key;
         !station->quitting && !was_interrupted() && (key = terminal_key(terminal)) != KEY_NONE;)
        if (!keys_press(station, key, error))
            return false;
    return catch_up(station, error);
}

/* A bad lamp is a reason to fail a panel, not to stop the line. A board that is lost is. */
static bool survive(struct station *station, const struct lvdsgen_error *fault)
{
    struct lvdsgen_error stuck;
    if (station->mode == MODE_SERIAL)
        return false;
    station->inspection.fault = *fault;
    station->mode = MODE_INSPECT;
    station_say(station, TONE_BAD, "%s. F fails the panel; a change of step tries again.",
                fault->message);
    return power_down(station, &stuck);
}

static bool serve(struct station *station, struct lvdsgen_error *error)
{
    /* An earlier command may have left a panel on. */
    if (!power_down(station, error))
        return false;

    while (!station->quitting && !was_interrupted()) {
        screen_draw(station);
        if (!terminal_read(&station->terminal, LG_WATCH_MS))
            return lg_device_fault(error, "the terminal has gone");
        if (!take_keys(station, error) && !was_interrupted() && !survive(station, error))
            return false;
    }
    return station->mode == MODE_SERIAL || lg_device_fault(error, "interrupted");
}

bool station_run(struct station *station, struct lvdsgen_error *error)
{
    if (!terminal_open(&station->terminal, error))
        return false;
    bool ok = serve(station, error);
    terminal_close(&station->terminal);
    screen_forget(station);
    set_preview(station, NULL);

    struct lvdsgen_error unlogged;
    if (station->mode != MODE_SERIAL && !log_verdict(station, "incomplete", &unlogged))
        tell("%s", unlogged.message);
    return ok;
}
