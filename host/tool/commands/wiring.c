#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "host/base/error.h"
#include "host/board/wiring.h"
#include "host/tool/json.h"
#include "host/tool/panel_options.h"

static const struct option_spec options[] = {
    {"board", "BOARD", "ecp5-evn or ulx3s", 0},
    {0},
};

static const char untried[] = "None of this has been tried on hardware.";

static void print_pinout(const struct lg_board *board)
{
    const struct lg_pinout *pinout = lg_pinout_of(board);
    printf("## The pins of %s\n\n%s\n\n", board->name, untried);
    for (const char *const *note = pinout->notes; *note; note++)
        printf("- %s\n", *note);

    puts("\n| LVDS      | mini-LVDS  | +      | -      | Bank | Note |\n"
         "|-----------|------------|--------|--------|------|------|");
    for (unsigned n = 0; n < pinout->pair_count; n++) {
        const struct lg_header_pair *pair = &pinout->pairs[n];
        char lvds[16], mini[16];
        lg_pinout_pair_name(board, n, false, lvds);
        lg_pinout_pair_name(board, n, true, mini);
        printf("| %-9s | %-10s | %-6s | %-6s | %-4u | %-4s |\n", lvds, mini, pair->plus,
               pair->minus, pair->bank, pair->note);
    }

    puts("\n| Signal     | Pin    | Bank | Level |\n|------------|--------|------|-------|");
    for (const struct lg_header_signal *signal = pinout->signals; signal->name; signal++)
        printf("| %-10s | %-6s | %-4u | %.1f V |\n", signal->name, signal->pin, signal->bank,
               signal->volts);
}

static void print_pinout_json(const struct lg_board *board)
{
    const struct lg_pinout *pinout = lg_pinout_of(board);
    json_object *root = json_object_new_object();
    json_put_text(root, "board", board->name);

    json_object *pairs = json_put_array(root, "pairs");
    for (unsigned n = 0; n < pinout->pair_count; n++) {
        json_object *pair = json_append_object(pairs);
        char name[16];
        if (lg_pinout_pair_name(board, n, false, name))
            json_put_text(pair, "lvds", name);
        if (lg_pinout_pair_name(board, n, true, name))
            json_put_text(pair, "mini", name);
        json_put_text(pair, "plus", pinout->pairs[n].plus);
        json_put_text(pair, "minus", pinout->pairs[n].minus);
        json_put_integer(pair, "bank", pinout->pairs[n].bank);
        json_put_text(pair, "note", pinout->pairs[n].note);
    }

    json_object *signals = json_put_object(root, "signals");
    for (const struct lg_header_signal *signal = pinout->signals; signal->name; signal++)
        json_put_text(signals, signal->name, signal->pin);
    json_print(root);
}

static void print_wires(const struct lg_board *board, const struct lvdsgen_panel *panel,
                        const struct lg_wires *list)
{
    const char *warning = lg_wire_warning(panel, NULL);
    printf("## %s to %s\n\n%s Every enable needs a pull-down.\n\n", board->name, panel->name,
           untried);
    if (warning)
        printf("%s\n\n", warning);
    if (panel->pin_count == 0)
        puts("The profile has no [connector] section: take the panel's pins from its datasheet.\n");

    puts("| Board  | Through       | Panel     | Signal           | Note |\n"
         "|--------|---------------|-----------|------------------|------|");
    for (const struct lg_wire *wire = list->wires; wire < list->wires + list->count; wire++)
        printf("| %-6s | %-13s | %-9s | %-16s | %-4s |\n", wire->board_pin, wire->through,
               wire->panel_pins, wire->signal, wire->note);
}

static void print_wires_json(const struct lg_board *board, const struct lvdsgen_panel *panel,
                             const struct lg_wires *list)
{
    const char *warning = lg_wire_warning(panel, NULL);
    json_object *root = json_object_new_object();
    json_put_text(root, "board", board->name);
    json_put_text(root, "panel", panel->name);
    json_put_text(root, "warning", warning ? warning : "");

    json_object *wires = json_put_array(root, "wires");
    for (const struct lg_wire *wire = list->wires; wire < list->wires + list->count; wire++) {
        json_object *entry = json_append_object(wires);
        json_put_text(entry, "board_pin", wire->board_pin);
        json_put_text(entry, "through", wire->through);
        json_put_text(entry, "panel_pins", wire->panel_pins);
        json_put_text(entry, "signal", wire->signal);
        json_put_text(entry, "note", wire->note);
    }
    json_print(root);
}

static bool show_wires(const struct arguments *arguments, const struct lg_board *board,
                       const struct lvdsgen_panel *panel, struct lvdsgen_error *error)
{
    struct lg_wires *list =
        lg_board_check_ports(board, panel, error) ? lg_alloc(1, sizeof *list, error) : NULL;
    if (!list)
        return false;
    lg_wires_list(list, board, panel);
    (has_option(arguments, "json") ? print_wires_json : print_wires)(board, panel, list);
    free(list);
    return true;
}

static bool run(const struct arguments *arguments, struct lvdsgen_error *error)
{
    const char *name = option_required(arguments, "board", error);
    const struct lg_board *board = name ? lg_board_find(name, error) : NULL;
    if (!board)
        return false;
    if (!has_option(arguments, "panel")) {
        (has_option(arguments, "json") ? print_pinout_json : print_pinout)(board);
        return true;
    }

    struct lvdsgen_panel *panel = panel_from_options(arguments, NULL, error);
    bool ok = panel && show_wires(arguments, board, panel, error);
    lvdsgen_panel_free(panel);
    return ok;
}

const struct command command_wiring = {
    .name = "wiring",
    .summary = "list the wires from a board's headers to a panel's connectors",
    .details = "Without --panel it lists the board's pins, and how to prepare the board.",
    .example = "lvdsgen wiring --board ulx3s --panel lc260wxe",
    .options = {options, panel_options, panel_override_options, json_options},
    .run = run,
};
