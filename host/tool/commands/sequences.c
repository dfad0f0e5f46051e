#include <stdio.h>

#include "host/sequence/sequence.h"
#include "host/tool/json.h"

/* Into `list`, or as a line if that is NULL. */
static bool describe(const struct lg_embedded *builtin, json_object *list,
                     struct lvdsgen_error *error)
{
    struct lg_sequence *sequence = lg_sequence_open(builtin->name, error);
    if (!sequence)
        return false;
    if (list) {
        json_object *object = json_append_object(list);
        json_put_text(object, "name", builtin->name);
        json_put_text(object, "title", sequence->title);
        json_put_integer(object, "steps", (int64_t)sequence->step_count);
    } else {
        printf("%-16s%s\n", builtin->name, sequence->title);
    }
    lg_sequence_free(sequence);
    return true;
}

static bool run(const struct arguments *arguments, struct lvdsgen_error *error)
{
    const struct lg_embedded *only = NULL, *builtin;
    if (arguments->operand && !(only = lg_sequence_builtin_find(arguments->operand, error)))
        return false;

    json_object *list = has_option(arguments, "json") ? json_object_new_array() : NULL;
    if (only && !list) {
        fputs(only->text, stdout);
        return true;
    }
    for (size_t i = 0; (builtin = lg_sequence_builtin_at(i)); i++) {
        if ((!only || builtin == only) && !describe(builtin, list, error)) {
            json_object_put(list);
            return false;
        }
    }
    if (list)
        json_print(list);
    return true;
}

const struct command command_sequences = {
    .name = "sequences",
    .operands = "[NAME]",
    .summary = "list the built-in sequences, or print one to copy and edit",
    .example = "lvdsgen sequences cosmetic > ours.seq",
    .options = {json_options},
    .run = run,
};
