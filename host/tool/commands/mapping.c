#include <stdio.h>

#include "host/plan/custom_map.h"
#include "host/tool/json.h"

static void print_text(enum lg_mapping mapping)
{
    printf("# %s. Slot 0 is sent first; bit 0 is the least significant; x is sent as 0.\n",
           lg_mapping_name(mapping));
    fputs("lane", stdout);
    for (unsigned slot = 0; slot < LG_SLOTS; slot++)
        printf("  s%u", slot);
    for (unsigned lane = 0; lane < lg_mapping_lanes(mapping); lane++) {
        printf("\nd%-3u", lane);
        for (unsigned slot = 0; slot < LG_SLOTS; slot++)
            printf("%4s", lg_slot_name(lg_slot_at(mapping, lane, slot)).text);
    }
    fputs("\nclk ", stdout);
    for (unsigned slot = 0; slot < LG_SLOTS; slot++)
        printf("%4c", LG_CLOCK_SLOTS[slot]);
    putchar('\n');
}

static void print_json(enum lg_mapping mapping)
{
    json_object *root = json_object_new_object();
    json_put_text(root, "name", lg_mapping_name(mapping));
    json_put_integer(root, "depth", lg_mapping_depth(mapping));
    json_put_text(root, "clock", LG_CLOCK_SLOTS);
    json_object *lanes = json_put_array(root, "lanes");
    for (unsigned lane = 0; lane < lg_mapping_lanes(mapping); lane++) {
        json_object *slots = json_object_new_array();
        for (unsigned slot = 0; slot < LG_SLOTS; slot++)
            json_object_array_add(slots,
                                  json_text(lg_slot_name(lg_slot_at(mapping, lane, slot)).text));
        json_object_array_add(lanes, slots);
    }
    json_print(root);
}

static bool run(const struct arguments *arguments, struct lvdsgen_error *error)
{
    enum lg_mapping mapping;
    if (!lg_mapping_parse(arguments->operand, &mapping, error))
        return false;
    if (has_option(arguments, "json"))
        print_json(mapping);
    else
        print_text(mapping);
    return true;
}

const struct command command_mapping = {
    .name = "mapping",
    .operands = "NAME",
    .summary = "print which bit a mapping puts in each slot",
    .details = "NAME is jeida-18, vesa-24, jeida-24, vesa-30 or jeida-30. Save the table and move\n"
               "its colour bits, and it is a custom map for --map.",
    .example = "lvdsgen mapping vesa-24",
    .options = {json_options},
    .run = run,
};
