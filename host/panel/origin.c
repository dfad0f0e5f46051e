#include "host/panel/origin.h"

#include <string.h>

#include "host/base/text.h"
#include "host/panel/key.h"

const char *lg_standing_name(enum lg_standing standing)
{
    static const char *const names[] = {
        [LG_DEFAULT] = "default", [LG_GIVEN] = "panel file", [LG_SET] = "set by the user",
        [LG_STATED] = "stated",   [LG_ASSUMED] = "assumed",  [LG_GUESSED] = "guessed",
    };
    return names[standing];
}

bool lg_origin_parse(const char *text, struct lg_origin *source, struct lvdsgen_error *error)
{
    source->standing = *text ? LG_STATED : LG_GIVEN;
    for (enum lg_standing standing = LG_ASSUMED; standing <= LG_GUESSED; standing++) {
        if (lg_text_starts(text, lg_standing_name(standing))) {
            source->standing = standing;
            text += strlen(lg_standing_name(standing));
            text += strspn(text, ":, \t");
            break;
        }
    }
    return lg_key_store_text(source->text, sizeof source->text, text, error);
}
