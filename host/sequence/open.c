/* From the name that a user gives to a sequence. */
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "host/base/error.h"
#include "host/base/nearest.h"
#include "host/base/text.h"
#include "host/sequence/sequence.h"

static const struct lg_embedded builtins[] = {
#include "sequences.inc"
};

const struct lg_embedded *lg_sequence_builtin_at(size_t index)
{
    return index < LG_COUNT(builtins) ? &builtins[index] : NULL;
}

const struct lg_embedded *lg_sequence_builtin_find(const char *name, struct lvdsgen_error *error)
{
    struct lg_nearest nearest = {.typed = name};
    for (size_t i = 0; i < LG_COUNT(builtins); i++) {
        if (strcasecmp(name, builtins[i].name) == 0)
            return &builtins[i];
        lg_nearest_offer(&nearest, builtins[i].name);
    }
    lg_nearest_report(&nearest, "sequence", error);
    lg_error_append(error, " 'lvdsgen sequences' lists them");
    return NULL;
}

struct lg_sequence *lg_sequence_open(const char *name, struct lvdsgen_error *error)
{
    const struct lg_embedded *builtin = lg_sequence_builtin_find(name, error);
    if (builtin)
        return lg_sequence_parse((const uint8_t *)builtin->text, strlen(builtin->text),
                                 builtin->name, error);
    if (strcmp(name, "-") != 0 && !strpbrk(name, "/.") && access(name, F_OK) != 0)
        return NULL;

    size_t size;
    uint8_t *bytes = lg_input_read(name, &size, error);
    struct lg_sequence *sequence =
        bytes ? lg_sequence_parse(bytes, size, lg_input_name(name), error) : NULL;
    free(bytes);
    return sequence;
}
