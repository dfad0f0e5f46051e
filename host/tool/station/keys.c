#include "host/tool/station/keys.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "host/base/text.h"

enum {
    COARSE_LEVELS = 16, /* from black to white */
    LONGEST_STRIDE = 100,
    SHIFT_STRIDES = 10,
};

static const struct lg_setup *setup_of(const struct station *station)
{
    return &station->playback->player.setup;
}

static unsigned clamp(long value, unsigned greatest)
{
    return value < 0 ? 0 : value > greatest ? greatest : (unsigned)value;
}

/* Between panels */

/* An input method's full-width digits become plain ones, and stray bytes become UTF-8. */
static bool accept_serial(struct station *station)
{
    char *serial = station->inspection.serial;
    struct lvdsgen_error ignored;
    char *decoded = lg_text_decode((const uint8_t *)serial, strlen(serial), &ignored);
    const char *clean = decoded ? lg_text_trim(decoded) : "";

    if (station->serial_overflowed || strlen(clean) > MAX_SERIAL_BYTES) {
        station_say(station, TONE_BAD, "That serial number is longer than %d bytes.",
                    MAX_SERIAL_BYTES);
        clean = "";
    }
    station->serial_overflowed = false;
    memcpy(serial, clean, strlen(clean) + 1);
    free(decoded);
    return *serial;
}

static bool begin_panel(struct station *station, struct lvdsgen_error *error)
{
    const struct lg_timing *timing = &setup_of(station)->panel->timing;
    if (!accept_serial(station))
        return true;

    station->message[0] = '\0';
    station->mode = MODE_INSPECT;
    station->inspection.began = lg_monotonic_seconds();
    station->cursor_shown = false;
    station->cursor = (struct mark){timing->h.active / 2, timing->v.active / 2, LG_WHOLE_PIXEL};
    station->stride = 1;
    return station_go_to(station, 0, error);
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

/* With a panel */

static bool ask_to_pass(struct station *station, struct lvdsgen_error *error)
{
    const struct inspection *inspection = &station->inspection;
    size_t steps = setup_of(station)->sequence->step_count;

    if (inspection->fault.status != LVDSGEN_OK)
        station_say(station, TONE_PLAIN, "There was a fault. Pass it all the same?");
    else if (inspection->seen_count < steps)
        station_say(station, TONE_PLAIN, "Only %zu of %zu steps were seen. Pass it all the same?",
                    inspection->seen_count, steps);
    else if (inspection->defect_count > 0)
        station_say(station, TONE_PLAIN, "Defects are marked. Pass it all the same?");
    else
        return station_conclude(station, "pass", TONE_GOOD, error);
    station->mode = MODE_CONFIRM_PASS;
    return true;
}

static void mark_defect(struct station *station, int key)
{
    struct inspection *inspection = &station->inspection;
    const struct lg_setup *setup = setup_of(station);

    if (key < '1' || key >= '1' + DEFECT_KIND_COUNT)
        return;
    if (inspection->defect_count == MAX_DEFECTS) {
        station_say(station, TONE_BAD, "Not marked: a panel can have %d defects at most.",
                    MAX_DEFECTS);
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

static void turn_level(struct station *station, int by, bool coarse)
{
    const struct lvdsgen_panel *panel = setup_of(station)->panel;
    struct lg_recipe *recipe = &station->step.recipe;
    int level = lg_recipe_level(recipe, panel), levels = 1 << lg_panel_depth(panel);

    if (level < 0) {
        station_say(station, TONE_PLAIN, "This step has no level to change.");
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
    const struct lg_timing *timing = &setup_of(station)->panel->timing;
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
        station_say(station, TONE_PLAIN, "What kind of defect?%s",
                    station->cursor_shown ? "" : " With no cursor, it gets no position.");
        break;
    case 'u':
        station->inspection.defect_count -= station->inspection.defect_count > 0;
        break;
    case 'q':
    case KEY_CTRL_D:
        station->mode = MODE_CONFIRM_LEAVE;
        station_say(station, TONE_PLAIN, "Leave this panel without a verdict?");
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
        return station_turn_page(station, 1, error);
    case 'b':
    case KEY_BACKSPACE:
    case KEY_PAGE_UP:
        return station_turn_page(station, -1, error);
    case 'p':
        return ask_to_pass(station, error);
    case 'f':
        return station_conclude(station, "fail", TONE_BAD, error);
    default:
        adjust(station, key);
        return true;
    }
}

bool keys_press(struct station *station, int key, struct lvdsgen_error *error)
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
        return key != 'y' || station_conclude(station, "pass", TONE_GOOD, error);
    case MODE_CONFIRM_LEAVE:
        return key != 'y' || station_conclude(station, "incomplete", TONE_PLAIN, error);
    default:
        return press_inspecting(station, key, error);
    }
}
