/* What each key does. */
#include "host/tool/station/station.h"

#include <ctype.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "host/base/error.h"
#include "host/base/text.h"
#include "host/tool/device_options.h"
#include "host/tool/station/preview.h"
#include "host/tool/station/screen.h"

enum {
    COARSE_LEVELS = 16, /* from black to white */
    LONGEST_STRIDE = 100,
    SHIFT_STRIDES = 10,
};

static void say(struct station *station, enum tone tone, const char *format, ...) LG_PRINTF(3, 4);
static void say(struct station *station, enum tone tone, const char *format, ...)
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

static unsigned clamp(long value, unsigned greatest)
{
    return value < 0 ? 0 : value > greatest ? greatest : (unsigned)value;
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

/* A timed step moves on by itself only the first time, and the last step never. */
static bool go_to(struct station *station, size_t index, struct lvdsgen_error *error)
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

/* Verdicts */

static bool log_verdict(struct station *station, const char *verdict, struct lvdsgen_error *error)
{
    return inspection_log(&station->inspection, verdict, player_of(station), &station->logbook,
                          error);
}

/* Without its row in the log, the panel stays under inspection. */
static bool conclude(struct station *station, const char *verdict, enum tone tone,
                     struct lvdsgen_error *error)
{
    struct lvdsgen_error unlogged;
    if (!log_verdict(station, verdict, &unlogged)) {
        say(station, TONE_BAD, "NOT LOGGED; mend this, and give the verdict again. %s",
            unlogged.message);
        return true;
    }
    station->passed += tone == TONE_GOOD;
    station->failed += tone == TONE_BAD;
    say(station, tone, " Logged: %s %s ", verdict, station->inspection.serial);
    station->mode = MODE_SERIAL;
    station->inspection = (struct inspection){0};
    return power_down(station, error);
}

static bool ask_to_pass(struct station *station, struct lvdsgen_error *error)
{
    const struct inspection *inspection = &station->inspection;
    size_t steps = player_of(station)->setup.sequence->step_count;

    if (inspection->fault.status != LVDSGEN_OK)
        say(station, TONE_PLAIN, "There was a fault. Pass it all the same?");
    else if (inspection->seen_count < steps)
        say(station, TONE_PLAIN, "Only %zu of %zu steps were seen. Pass it all the same?",
            inspection->seen_count, steps);
    else if (inspection->defect_count > 0)
        say(station, TONE_PLAIN, "Defects are marked. Pass it all the same?");
    else
        return conclude(station, "pass", TONE_GOOD, error);
    station->mode = MODE_CONFIRM_PASS;
    return true;
}

static void mark_defect(struct station *station, int key)
{
    struct inspection *inspection = &station->inspection;
    const struct lg_setup *setup = &player_of(station)->setup;

    if (key < '1' || key >= '1' + DEFECT_KIND_COUNT)
        return;
    if (inspection->defect_count == MAX_DEFECTS) {
        say(station, TONE_BAD, "Not marked: a panel can have %d defects at most.", MAX_DEFECTS);
        return;
    }
    inspection->defects[inspection->defect_count++] = (struct defect){
        .kind = defect_kinds[key - '1'],
        .step = &setup->sequence->steps[station->step.index],
        .level = lg_recipe_level(&station->step.recipe, setup->panel),
        .placed = station->cursor_shown,
        .mark = station->cursor,
    };
}

/* Keys */

/* An input method's full-width digits become plain ones, and stray bytes become UTF-8. */
static bool accept_serial(struct station *station)
{
    char *serial = station->inspection.serial;
    struct lvdsgen_error ignored;
    char *decoded = lg_text_decode((const uint8_t *)serial, strlen(serial), &ignored);
    const char *clean = decoded ? lg_text_trim(decoded) : "";

    if (station->serial_overflowed || strlen(clean) > MAX_SERIAL_BYTES) {
        say(station, TONE_BAD, "That serial number is longer than %d bytes.", MAX_SERIAL_BYTES);
        clean = "";
    }
    station->serial_overflowed = false;
    memcpy(serial, clean, strlen(clean) + 1);
    free(decoded);
    return *serial;
}

static bool begin_panel(struct station *station, struct lvdsgen_error *error)
{
    const struct lg_timing *timing = &player_of(station)->setup.panel->timing;
    if (!accept_serial(station))
        return true;

    station->message[0] = '\0';
    station->mode = MODE_INSPECT;
    station->inspection.began = lg_monotonic_seconds();
    station->cursor_shown = false;
    station->cursor = (struct mark){timing->h.active / 2, timing->v.active / 2, LG_WHOLE_PIXEL};
    station->stride = 1;
    return go_to(station, 0, error);
}

static bool press_between_panels(struct station *station, int key, struct lvdsgen_error *error)
{
    char *serial = station->inspection.serial;
    size_t length = strlen(serial);

    if (key == KEY_ENTER || key == '\t')
        return begin_panel(station, error);
    if (key == KEY_CTRL_D) {
        station->quitting = true;
    } else if (key == KEY_CTRL_U || key == KEY_ESCAPE) {
        length = 0;
        station->serial_overflowed = false;
    } else if (key == KEY_BACKSPACE) {
        while (length > 0 && (serial[--length] & 0xc0) == 0x80)
            continue;
    } else if (key >= ' ' && key <= UINT8_MAX) {
        station->serial_overflowed |= length == MAX_SERIAL_BYTES;
        if (length < MAX_SERIAL_BYTES)
            serial[length++] = (char)key;
    }
    serial[length] = '\0';
    return true;
}

static bool turn_page(struct station *station, int by, struct lvdsgen_error *error)
{
    size_t index = station->step.index + (size_t)by;
    if (index < player_of(station)->setup.sequence->step_count)
        return go_to(station, index, error);
    if (by > 0)
        say(station, TONE_PLAIN, "That was the last step: P passes the panel, and F fails it.");
    return true;
}

static void turn_level(struct station *station, int by, bool coarse)
{
    const struct lvdsgen_panel *panel = player_of(station)->setup.panel;
    struct lg_recipe *recipe = &station->step.recipe;
    int level = lg_recipe_level(recipe, panel), levels = 1 << lg_panel_depth(panel);

    if (level < 0) {
        say(station, TONE_PLAIN, "This step has no level to change.");
        return;
    }
    recipe->level_given = true;
    recipe->level = clamp(level + by * (coarse ? levels / COARSE_LEVELS : 1), (unsigned)levels - 1);
    station->stale = STALE_PICTURE;
}

static void show_cursor(struct station *station, bool shown)
{
    station->cursor_shown = shown;
    if (station->stale == STALE_NOTHING)
        station->stale = STALE_CURSOR;
}

static void move_cursor(struct station *station, int key)
{
    const struct lg_timing *timing = &player_of(station)->setup.panel->timing;
    long stride = (long)station->stride * (key & KEY_SHIFT ? SHIFT_STRIDES : 1);
    struct mark *cursor = &station->cursor;

    key &= ~KEY_SHIFT;
    cursor->x =
        clamp(cursor->x + stride * ((key == KEY_RIGHT) - (key == KEY_LEFT)), timing->h.active - 1);
    cursor->y =
        clamp(cursor->y + stride * ((key == KEY_DOWN) - (key == KEY_UP)), timing->v.active - 1);
    show_cursor(station, true);
}

/* The keys that leave the step and the power as they are. */
static void adjust(struct station *station, int key)
{
    switch (key & ~KEY_SHIFT) {
    case '+':
    case '=':
    case '-':
        turn_level(station, key == '-' ? -1 : 1, false);
        break;
    case '[':
    case ']':
        turn_level(station, key == '[' ? -1 : 1, true);
        break;
    case KEY_UP:
    case KEY_DOWN:
    case KEY_LEFT:
    case KEY_RIGHT:
        move_cursor(station, key);
        break;
    case 'c':
        show_cursor(station, !station->cursor_shown);
        break;
    case 's':
        station->cursor.subpixel = (station->cursor.subpixel + 1) % (LG_SUBPIXEL_BLUE + 1);
        show_cursor(station, true);
        break;
    case 'm':
        station->stride = station->stride < LONGEST_STRIDE ? 10 * station->stride : 1;
        show_cursor(station, true);
        break;
    case 'd':
        station->mode = MODE_DEFECT_KIND;
        say(station, TONE_PLAIN, "What kind of defect?%s",
            station->cursor_shown ? "" : " With no cursor, it gets no position.");
        break;
    case 'u':
        station->inspection.defect_count -= station->inspection.defect_count > 0;
        break;
    case 'q':
    case KEY_CTRL_D:
        station->mode = MODE_CONFIRM_LEAVE;
        say(station, TONE_PLAIN, "Leave this panel without a verdict?");
        break;
    default:
        break;
    }
}

static bool press_inspecting(struct station *station, int key, struct lvdsgen_error *error)
{
    station->moves_on_at = 0; /* any key holds a timed step */
    switch (key) {
    case ' ':
    case 'n':
    case KEY_ENTER:
    case KEY_PAGE_DOWN:
        return turn_page(station, 1, error);
    case 'b':
    case KEY_BACKSPACE:
    case KEY_PAGE_UP:
        return turn_page(station, -1, error);
    case 'p':
        return ask_to_pass(station, error);
    case 'f':
        return conclude(station, "fail", TONE_BAD, error);
    default:
        adjust(station, key);
        return true;
    }
}

static bool press(struct station *station, int key, struct lvdsgen_error *error)
{
    enum mode mode = station->mode;
    if (mode == MODE_SERIAL)
        return press_between_panels(station, key, error);

    key = key < 0x80 ? tolower(key) : key;
    station->message[0] = '\0';
    station->mode = MODE_INSPECT;
    switch (mode) {
    case MODE_DEFECT_KIND:
        mark_defect(station, key);
        return true;
    case MODE_CONFIRM_PASS:
        return key != 'y' || conclude(station, "pass", TONE_GOOD, error);
    case MODE_CONFIRM_LEAVE:
        return key != 'y' || conclude(station, "incomplete", TONE_PLAIN, error);
    default:
        return press_inspecting(station, key, error);
    }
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
    if (station->moves_on_at && lg_monotonic_seconds() >= station->moves_on_at)
        return turn_page(station, 1, error);
    return lg_player_idle(player, error);
}

static bool take_keys(struct station *station, struct lvdsgen_error *error)
{
    struct terminal *terminal = &station->terminal;

    /* Its letters would be taken for keys, and one of them might be a verdict. */
    if (station->mode != MODE_SERIAL && terminal_was_scanned(terminal)) {
        terminal_discard(terminal);
        station->mode = MODE_INSPECT;
        say(station, TONE_BAD, "A scan was ignored: this panel needs its verdict first.");
    }
    for (int key;
         !station->quitting && !was_interrupted() && (key = terminal_key(terminal)) != KEY_NONE;)
        if (!press(station, key, error))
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
    say(station, TONE_BAD, "%s. F fails the panel; a change of step tries again.", fault->message);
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
