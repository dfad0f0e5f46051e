#include "host/tool/json.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

const struct option_spec json_options[] = {
    {"json", NULL, "print JSON, for scripts", 0},
    {0},
};

/* The length of the well-formed UTF-8 character at `text`, or 0. */
static size_t character_length(const unsigned char *text)
{
    static const uint32_t least[] = {[2] = 0x80, [3] = 0x800, [4] = 0x10000};

    if (text[0] < 0x80)
        return 1;
    if (text[0] < 0xc0 || text[0] >= 0xf8)
        return 0;
    size_t length = text[0] < 0xe0 ? 2 : text[0] < 0xf0 ? 3 : 4;
    uint32_t code = text[0] & 0x7fu >> length;
    for (size_t i = 1; i < length; i++) {
        if ((text[i] & 0xc0) != 0x80)
            return 0;
        code = code << 6 | (text[i] & 0x3f);
    }
    bool surrogate = code >= 0xd800 && code <= 0xdfff;
    return code >= least[length] && code <= 0x10ffff && !surrogate ? length : 0;
}

json_object *json_text(const char *text)
{
    char *clean = strdup(text);
    if (!clean)
        return NULL;
    for (char *at = clean; *at;) {
        size_t length = character_length((const unsigned char *)at);
        if (length == 0)
            *at = '?';
        at += length;
    }
    json_object *string = json_object_new_string(clean);
    free(clean);
    return string;
}

static json_object *put(json_object *object, const char *key, json_object *value)
{
    json_object_object_add(object, key, value);
    return value;
}

void json_put_text(json_object *object, const char *key, const char *text)
{
    put(object, key, json_text(text));
}

void json_put_integer(json_object *object, const char *key, int64_t value)
{
    put(object, key, json_object_new_int64(value));
}

void json_put_real(json_object *object, const char *key, double value)
{
    char digits[32];
    snprintf(digits, sizeof digits, "%.12g", value);
    put(object, key, isfinite(value) ? json_object_new_double_s(value, digits) : NULL);
}

void json_put_flag(json_object *object, const char *key, bool value)
{
    put(object, key, json_object_new_boolean(value));
}

json_object *json_put_array(json_object *object, const char *key)
{
    return put(object, key, json_object_new_array());
}

json_object *json_put_object(json_object *object, const char *key)
{
    return put(object, key, json_object_new_object());
}

json_object *json_append_object(json_object *array)
{
    json_object *member = json_object_new_object();
    json_object_array_add(array, member);
    return member;
}

void json_print(json_object *root)
{
    int style = JSON_C_TO_STRING_PRETTY | JSON_C_TO_STRING_SPACED | JSON_C_TO_STRING_NOSLASHESCAPE;
    puts(json_object_to_json_string_ext(root, style));
    json_object_put(root);
}
