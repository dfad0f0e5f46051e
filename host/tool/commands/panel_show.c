#include <math.h>
#include <stdio.h>
#include <string.h>

#include "host/base/text.h"
#include "host/board/board.h"
#include "host/panel/connector.h"
#include "host/panel/keys.h"
#include "host/tool/json.h"
#include "host/tool/panel_options.h"

static const struct option_spec options[] = {
    {"board", "BOARD", "also the clock that this board would make", 0},
    {0},
};

struct report {
    const struct lvdsgen_panel *panel;
    const struct lg_board *board; /* or NULL */
    double achieved_hz;           /* the board's pixel clock, for the whole panel */
    bool within_limits;
};

static const void *field_of(const struct lvdsgen_panel *panel, const struct lg_key *key)
{
    return (const char *)panel + key->offset;
}

/* Of the defaults, only the delays in use are shown; mini-LVDS has an order of its own. */
static bool is_shown(const struct lvdsgen_panel *panel, size_t index)
{
    const struct lg_key *key = lg_key_at(index);
    if (panel->sources[index].standing != LG_DEFAULT)
        return true;
    return lg_text_starts(key->name, "power.") && panel->interface == LG_LVDS &&
           (key->type != LG_TYPE_DELAY || lg_limit_is_set(field_of(panel, key)));
}

static double achieved_refresh_hz(const struct report *report)
{
    return lg_panel_refresh_hz(report->panel) * report->achieved_hz /
           report->panel->timing.clock_hz;
}

static void print_axis(const char *const labels[5], struct lg_axis whole, struct lg_axis port)
{
    const unsigned figures[][2] = {
        {whole.active, port.active},
        {whole.front, port.front},
        {whole.sync, port.sync},
        {whole.back, port.back},
        {lg_axis_total(whole), lg_axis_total(port)},
    };
    for (size_t i = 0; i < LG_COUNT(figures); i++)
        printf("  %-20s %14u %14u\n", labels[i], figures[i][0], figures[i][1]);
}

static void print_clock(const char *label, double hz, unsigned ports)
{
    printf("  %-20s %14s %14s\n", label, lg_number_brief(hz, LG_HZ).text,
           lg_number_brief(hz / ports, LG_HZ).text);
}

static void print_timing(const struct report *report)
{
    static const char *const h[] = {"hactive", "hfront-porch", "hsync-len", "hback-porch",
                                    "htotal"};
    static const char *const v[] = {"vactive", "vfront-porch", "vsync-len", "vback-porch",
                                    "vtotal"};
    const struct lvdsgen_panel *panel = report->panel;
    struct lg_axis line = lg_panel_port_line(panel);

    printf("\n%-22s %14s %14s\n", "Timing", "whole panel", "one port");
    print_clock("clock-frequency", panel->timing.clock_hz, panel->ports);
    if (report->board)
        print_clock(report->board->name, report->achieved_hz, panel->ports);
    print_axis(h, panel->timing.h, line);
    print_axis(v, panel->timing.v, panel->timing.v);
    printf("  %-20s %14s\n", "line rate",
           lg_number_brief(lg_panel_word_hz(panel) / lg_axis_total(line), LG_HZ).text);
    printf("  %-20s %11.2f Hz\n", "refresh rate", lg_panel_refresh_hz(panel));

    unsigned padding = line.active * panel->ports - panel->timing.h.active;
    if (padding > 0)
        printf("  Each line is padded by %u, to %u pixels.\n", padding, line.active * panel->ports);
    if (lg_axis_total(line) * panel->ports != lg_axis_total(panel->timing.h))
        printf("  The line total is sent as %u.\n", lg_axis_total(line) * panel->ports);
    if (report->board)
        printf("  On %s the clock is %+.0f ppm off, and the refresh rate %.2f Hz.\n",
               report->board->name, (report->achieved_hz / panel->timing.clock_hz - 1) * 1e6,
               achieved_refresh_hz(report));
    for (size_t i = 0; i < panel->mode_count; i++)
        printf("  It has a mode for --refresh %g.\n", panel->modes[i].hz);
}

/* The name and the figures of the timing have been shown already. */
static bool is_news(const struct lg_key *key, const struct lg_origin *origin)
{
    bool is_figure = lg_text_starts(key->name, "timing.") && key->type == LG_TYPE_UNSIGNED;
    return key->type != LG_TYPE_TEXT && (!is_figure || origin->standing != LG_GIVEN);
}

static void print_keys(const struct lvdsgen_panel *panel, enum lg_standing standing,
                       const char *heading)
{
    const struct lg_key *key;
    for (size_t i = 0, printed = 0; (key = lg_key_at(i)); i++) {
        const struct lg_origin *origin = &panel->sources[i];
        if (origin->standing != standing || !is_shown(panel, i) || !is_news(key, origin))
            continue;
        if (printed++ == 0)
            printf("\n%s\n", heading);
        printf("  %-32s %-*s%s%s\n", key->name, origin->text[0] ? 18 : 0,
               lg_panel_value(panel, i).text, origin->text[0] ? " " : "", origin->text);
    }
}

static void print_connectors(const struct lvdsgen_panel *panel)
{
    const size_t columns = 4;
    for (size_t i = 0, column = 0; i < panel->pin_count; column++) {
        const struct lg_connector_pin *pin = &panel->pins[i];
        if (i == 0 || strcmp(pin->connector, pin[-1].connector) != 0) {
            printf("%s\nConnector %s", i ? "\n" : "", pin->connector);
            column = 0;
        }
        struct lg_value_text label;
        i += lg_connector_run(panel, i, &label);
        printf("%s%7s %-16s", column % columns ? "" : "\n", label.text, pin->signal);
    }
    if (panel->pin_count > 0)
        putchar('\n');
}

static void print_report(const struct report *report)
{
    const struct lvdsgen_panel *panel = report->panel;
    printf("%s%s%s\n", panel->name, panel->description[0] ? ": " : "", panel->description);
    printf("%u x %u, %s on %u port%s\n", panel->timing.h.active, panel->timing.v.active,
           lg_panel_link_name(panel), panel->ports, panel->ports == 1 ? "" : "s");
    print_timing(report);
    print_keys(panel, LG_SET, "Set on the command line");
    print_keys(panel, LG_GUESSED, "Guessed");
    print_keys(panel, LG_ASSUMED, "Assumed");
    print_keys(panel, LG_STATED, "Stated");
    print_keys(panel, LG_GIVEN, "From the panel file");
    print_keys(panel, LG_DEFAULT, "Defaults");
    print_connectors(panel);
}

/* A whole number where it is one, as most clocks are. */
static void put_khz(json_object *object, const char *key, double hz)
{
    if (fmod(hz, 1000) == 0)
        json_put_integer(object, key, llround(hz / 1000));
    else
        json_put_real(object, key, hz / 1000);
}

static void put_axis(json_object *object, char prefix, struct lg_axis axis)
{
    const struct {
        const char *name;
        unsigned value;
    } figures[] = {
        {"active", axis.active}, {"front", axis.front},          {"sync", axis.sync},
        {"back", axis.back},     {"total", lg_axis_total(axis)},
    };
    for (size_t i = 0; i < LG_COUNT(figures); i++) {
        char key[16];
        snprintf(key, sizeof key, "%c%s", prefix, figures[i].name);
        json_put_integer(object, key, figures[i].value);
    }
}

static void put_keys(json_object *root, const struct lvdsgen_panel *panel)
{
    static const char *const standings[] = {
        [LG_DEFAULT] = "default", [LG_GIVEN] = "given",     [LG_SET] = "set",
        [LG_STATED] = "stated",   [LG_ASSUMED] = "assumed", [LG_GUESSED] = "guessed",
    };
    json_object *keys = json_put_object(root, "keys");
    for (size_t i = 0; lg_key_at(i); i++) {
        if (!is_shown(panel, i))
            continue;
        json_object *entry = json_put_object(keys, lg_key_at(i)->name);
        json_put_text(entry, "value", lg_panel_value(panel, i).text);
        json_put_text(entry, "standing", standings[panel->sources[i].standing]);
        json_put_text(entry, "source", panel->sources[i].text);
    }
}

static void put_pins(json_object *root, const struct lvdsgen_panel *panel)
{
    json_object *pins = json_put_array(root, "pins");
    for (size_t i = 0; i < panel->pin_count; i++) {
        json_object *pin = json_append_object(pins);
        json_put_text(pin, "connector", panel->pins[i].connector);
        json_put_integer(pin, "number", panel->pins[i].number);
        json_put_text(pin, "signal", panel->pins[i].signal);
    }
}

static void print_json(const struct report *report)
{
    const struct lvdsgen_panel *panel = report->panel;
    struct lg_axis line = lg_panel_port_line(panel);
    json_object *root = json_object_new_object();

    json_put_text(root, "name", panel->name);
    json_put_text(root, "description", panel->description);
    json_put_text(root, "interface",
                  lg_panel_value(panel, lg_key_of(panel, &panel->interface)).text);
    json_put_text(root, "mapping", lg_panel_link_name(panel));
    json_put_integer(root, "ports", panel->ports);
    put_khz(root, "clock_khz", panel->timing.clock_hz);
    put_axis(root, 'h', panel->timing.h);
    put_axis(root, 'v', panel->timing.v);
    json_put_real(root, "refresh_hz", lg_panel_refresh_hz(panel));
    json_put_flag(root, "within_limits", report->within_limits);
    if (report->board) {
        json_put_text(root, "board", report->board->name);
        put_khz(root, "achieved_clock_khz", report->achieved_hz);
        json_put_real(root, "achieved_refresh_hz", achieved_refresh_hz(report));
    }

    json_object *port = json_put_object(root, "port");
    put_khz(port, "clock_khz", lg_panel_word_hz(panel));
    put_axis(port, 'h', line);
    json_put_integer(root, "padding", line.active * panel->ports - panel->timing.h.active);

    json_object *modes = json_put_array(root, "modes_hz");
    for (size_t i = 0; i < panel->mode_count; i++)
        json_object_array_add(modes, json_object_new_double(panel->modes[i].hz));
    put_keys(root, panel);
    put_pins(root, panel);
    json_print(root);
}

static bool ask_board(struct report *report, const char *name, struct lvdsgen_error *error)
{
    double word_hz;
    report->board = lg_board_find(name, error);
    if (!report->board || !lg_board_word_clock(report->board, report->panel, &word_hz, error))
        return false;
    report->achieved_hz = word_hz * report->panel->ports;
    return true;
}

static bool show(const struct arguments *arguments, const struct lvdsgen_panel *panel,
                 struct lvdsgen_error *error)
{
    struct lvdsgen_error broken;
    struct report report = {.panel = panel,
                            .within_limits = lvdsgen_panel_check_limits(panel, &broken)};
    const char *board = option_text(arguments, "board");
    if (!panel_check_limits(arguments, panel, error) ||
        (board && !ask_board(&report, board, error)))
        return false;

    if (has_option(arguments, "json"))
        print_json(&report);
    else
        print_report(&report);
    return true;
}

static bool run(const struct arguments *arguments, struct lvdsgen_error *error)
{
    struct lvdsgen_panel *panel = panel_from_options(arguments, arguments->operand, error);
    bool ok = panel && show(arguments, panel, error);
    lvdsgen_panel_free(panel);
    return ok;
}

const struct command command_panel_show = {
    .name = "panel show",
    .operands = "PANEL",
    .summary = "show a panel's timing, limits, power order and pins",
    .details = "PANEL is a built-in name, or a file in any form that 'panel import' reads.\n"
               "What a document states is listed apart from what is assumed or guessed.",
    .example = "lvdsgen panel show lc260wxe --refresh 50 --board ulx3s",
    .options = {options, panel_override_options, json_options},
    .run = run,
};
