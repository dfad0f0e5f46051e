#include "host/tool/station/screen.h"

#include <math.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "host/base/error.h"
#include "host/tool/station/preview.h"

#define PLAIN   "\033[0m"
#define BOLD    "\033[1m"
#define INVERSE "\033[7m"
#define GOOD    "\033[1;30;42m"
#define BAD     "\033[1;97;41m"
#define ALERT   "\033[1;30;43m"

/* From 1, as the terminal counts. */
enum {
    TITLE_ROW = 1,
    SERIAL_ROW = 2,
    FRAME_ROW = 3,
    STEP_ROW = FRAME_ROW + 1,
    PROMPT_ROW = FRAME_ROW + PREVIEW_ROWS + 2,
    BOARD_ROW = PROMPT_ROW + 2,
    MESSAGE_ROW = BOARD_ROW + 1,
    KEYS_ROW = MESSAGE_ROW + 2,

    LEFT = 2,
    RIGHT = LEFT + PREVIEW_COLUMNS + 3,
    DEFECTS_LISTED = 3,
};

struct page {
    FILE *out;
    int columns, rows;
    const struct station *station;
    const struct lg_player *player;
};

static bool move(const struct page *page, int row, int column)
{
    bool inside = row <= page->rows && column <= page->columns;
    if (inside)
        fprintf(page->out, "\033[%d;%dH", row, column);
    return inside;
}

/* Users' text passes through here, so nothing in it reaches the terminal as a command. */
static void put(const struct page *page, int row, int column, const char *style, const char *format,
                ...) LG_PRINTF(5, 6);
static void put(const struct page *page, int row, int column, const char *style, const char *format,
                ...)
{
    char text[512];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);

    if (!move(page, row, column))
        return;
    fputs(style, page->out);
    for (const uint8_t *at = (const uint8_t *)text; *at; at++) {
        column += (*at & 0xc0) != 0x80;
        if (column > page->columns + 1)
            break;
        fputc(*at < ' ' || *at == 0x7f ? ' ' : *at, page->out);
    }
    fputs(PLAIN, page->out);
}

/* On two rows if need be, broken at a space. */
static void put_folded(const struct page *page, int row, const char *style, const char *text)
{
    int room = page->columns - LEFT, length = (int)strlen(text);
    if (length > room)
        for (length = room; length > 0 && text[length] != ' ';)
            length--;
    put(page, row, LEFT, style, "%.*s", length, text);
    put(page, row + 1, LEFT, style, "%s", text + length + (text[length] == ' '));
}

static void draw_title(const struct page *page)
{
    const struct lg_setup *setup = &page->player->setup;
    char tally[64];
    int length = snprintf(tally, sizeof tally, "  %u passed, %u failed ", page->station->passed,
                          page->station->failed);

    put(page, TITLE_ROW, 1, INVERSE, " %s  %s%*s", setup->panel->name,
        *setup->sequence->title ? setup->sequence->title : setup->sequence->origin, page->columns,
        "");
    if (length < page->columns)
        put(page, TITLE_ROW, page->columns - length + 1, INVERSE, "%s", tally);
}

static void draw_board(const struct page *page)
{
    const struct lg_device_status *status = &page->player->status;
    const char *name = page->player->device->link.transport->name;

    if (page->station->power_change)
        put(page, BOARD_ROW, LEFT, ALERT, " %s: do not plug or unplug the panel ",
            page->station->power_change);
    else if (!status->supply)
        put(page, BOARD_ROW, LEFT, PLAIN, "%s: panel off", name);
    else
        put(page, BOARD_ROW, LEFT, status->duty_held ? ALERT : PLAIN,
            "%s: panel on, %.1f Hz, backlight %.0f %%%s", name, status->refresh_hz,
            status->duty_percent, status->duty_held ? ", held higher by the lamp's rules" : "");
}

static void draw_serial_prompt(const struct page *page)
{
    const char *serial = page->station->inspection.serial;
    int hidden = (int)strlen(serial) - (page->columns - 20);

    if (page->station->power_change)
        return;
    put(page, STEP_ROW + 2, LEFT, PLAIN,
        "The power is off. Connect a panel, then scan or type its serial number.");
    put(page, STEP_ROW + 4, LEFT, BOLD, "Serial number: %s_",
        serial + (hidden > 0 && page->columns > 20 ? hidden : 0));
}

static void draw_preview(const struct page *page)
{
    static const char rule[PREVIEW_COLUMNS + 1] = "------------------------------------";
    const struct station *station = page->station;
    const struct lvdsgen_image *preview = station->preview;
    const struct lg_timing *timing = &page->player->setup.panel->timing;
    int width = (int)preview->width, rows = (int)preview->height / 2;
    int cross_column = (int)(station->cursor.x * preview->width / timing->h.active);
    int cross_row = (int)(station->cursor.y * preview->height / 2 / timing->v.active);

    put(page, FRAME_ROW, 1, PLAIN, "+%.*s+", width, rule);
    for (int row = 0; row < rows; row++) {
        put(page, STEP_ROW + row, 1, PLAIN, "|%*s|", width, "");
        if (move(page, STEP_ROW + row, LEFT))
            preview_print_row(page->out, preview, (unsigned)row,
                              station->cursor_shown && row == cross_row ? cross_column : -1,
                              &station->terminal);
    }
    put(page, STEP_ROW + rows, 1, PLAIN, "+%.*s+", width, rule);
}

static void draw_step(const struct page *page)
{
    const struct station *station = page->station;
    const struct lg_setup *setup = &page->player->setup;
    const struct lg_step *step = &station->step;
    int level = lg_recipe_level(&step->recipe, setup->panel);

    put(page, SERIAL_ROW, LEFT, BOLD, "Serial %s", station->inspection.serial);
    put(page, STEP_ROW, RIGHT, BOLD, "Step %zu of %zu: %s", step->index + 1,
        setup->sequence->step_count, step->name);
    if (station->moves_on_at > 0)
        put(page, STEP_ROW + 1, RIGHT, PLAIN, "Moves on in %.0f s",
            ceil(fmax(0, station->moves_on_at - lg_monotonic_seconds())));
    if (level >= 0)
        put(page, STEP_ROW + 2, RIGHT, PLAIN, "Level   %d of %u", level,
            (1u << lg_panel_depth(setup->panel)) - 1);
    if (station->cursor_shown) {
        put(page, STEP_ROW + 3, RIGHT, PLAIN, "Cursor  x %u, y %u, sub-pixel %s", station->cursor.x,
            station->cursor.y, subpixel_names[station->cursor.subpixel]);
        put(page, STEP_ROW + 4, RIGHT, PLAIN, "Stride  %u", station->stride);
    }
    if (step->prompt)
        put_folded(page, PROMPT_ROW, BOLD, step->prompt);
}

static void draw_defects(const struct page *page)
{
    const struct inspection *inspection = &page->station->inspection;
    size_t count = inspection->defect_count;
    int row = STEP_ROW + 6;

    put(page, row++, RIGHT, count ? BOLD : PLAIN, "Defects %zu", count);
    for (size_t i = count > DEFECTS_LISTED ? count - DEFECTS_LISTED : 0; i < count; i++) {
        const struct defect *defect = &inspection->defects[i];
        const struct mark *mark = &defect->mark;
        char place[48] = "";
        if (defect->placed)
            snprintf(place, sizeof place, " %u,%u %s", mark->x, mark->y,
                     mark->subpixel == LG_WHOLE_PIXEL ? "" : subpixel_names[mark->subpixel]);
        put(page, row++, RIGHT, PLAIN, "%2zu step %zu, %s%s", i + 1, defect->step->index + 1,
            defect->kind, place);
    }
}

/* A list of keys and their meanings, in columns. */
static void draw_keys(const struct page *page, const char *const keys[][2], size_t count)
{
    const int width = 20, across = 4;
    for (int i = 0; i < (int)count; i++) {
        int row = KEYS_ROW + i / across, column = LEFT + i % across * width;
        put(page, row, column, BOLD, "%s", keys[i][0]);
        put(page, row, column + (int)strlen(keys[i][0]) + 1, PLAIN, "%s", keys[i][1]);
    }
}

static void draw_help(const struct page *page)
{
    static const char *const between[][2] = {
        {"Enter", "power up"}, {"Ctrl-U", "clear"}, {"Ctrl-D", "quit"}};
    static const char *const confirming[][2] = {{"Y", "yes"}, {"N", "no"}};
    static const char *const inspecting[][2] = {
        {"Space", "next"},    {"B", "previous"}, {"- +", "level"},   {"[ ]", "level, coarse"},
        {"Arrows", "cursor"}, {"M", "stride"},   {"S", "sub-pixel"}, {"C", "cursor on/off"},
        {"D", "mark defect"}, {"U", "undo it"},  {"H", "hold step"}, {"Q", "leave panel"},
        {"P", "pass"},        {"F", "fail"},
    };
    static const char *const digits[DEFECT_KIND_COUNT] = {"1", "2", "3", "4", "5", "6", "7"};
    const char *kinds[DEFECT_KIND_COUNT + 1][2] = {[DEFECT_KIND_COUNT] = {"Esc", "none"}};

    switch (page->station->mode) {
    case MODE_SERIAL:
        draw_keys(page, between, LG_COUNT(between));
        break;
    case MODE_INSPECT:
        draw_keys(page, inspecting, LG_COUNT(inspecting));
        break;
    case MODE_DEFECT_KIND:
        for (size_t i = 0; i < DEFECT_KIND_COUNT; i++) {
            kinds[i][0] = digits[i];
            kinds[i][1] = defect_kinds[i];
        }
        draw_keys(page, (const char *const(*)[2])kinds, LG_COUNT(kinds));
        break;
    default:
        draw_keys(page, confirming, LG_COUNT(confirming));
    }
}

static void draw_page(const struct page *page)
{
    static const char *const styles[] = {[TONE_PLAIN] = BOLD, [TONE_GOOD] = GOOD, [TONE_BAD] = BAD};
    const struct station *station = page->station;

    fputs("\033[H\033[J", page->out);
    draw_title(page);
    if (station->mode == MODE_SERIAL) {
        draw_serial_prompt(page);
    } else {
        if (station->preview)
            draw_preview(page);
        draw_step(page);
        draw_defects(page);
    }
    draw_board(page);
    put_folded(page, MESSAGE_ROW, styles[station->tone], station->message);
    if (!station->power_change)
        draw_help(page);
    move(page, MESSAGE_ROW + 1, 1); /* where a board's progress reports may go */
}

void screen_draw(struct station *station)
{
    char *text = NULL;
    size_t size;
    struct page page = {.out = open_memstream(&text, &size),
                        .station = station,
                        .player = &station->playback->player};
    if (!page.out)
        return;
    terminal_size(&page.columns, &page.rows);
    draw_page(&page);

    if (fclose(page.out) == 0 && (!station->screen || strcmp(text, station->screen) != 0)) {
        fputs(text, stdout);
        fflush(stdout);
    }
    free(station->screen);
    station->screen = text;
}

void screen_forget(struct station *station)
{
    free(station->screen);
    station->screen = NULL;
}
