/* Short forms of the json-c calls that every --json makes. */
#ifndef LG_TOOL_JSON_H
#define LG_TOOL_JSON_H

#include <json-c/json.h>
#include <stdbool.h>

#include "host/tool/command.h"

extern const struct option_spec json_options[];

/* Bytes that are not UTF-8, as a file name may hold, become '?'. */
json_object *json_text(const char *text);

void json_put_text(json_object *object, const char *key, const char *text);
void json_put_integer(json_object *object, const char *key, int64_t value);
void json_put_real(json_object *object, const char *key, double value);
void json_put_flag(json_object *object, const char *key, bool value);
/* These two return the new member. */
json_object *json_put_array(json_object *object, const char *key);
json_object *json_put_object(json_object *object, const char *key);
json_object *json_append_object(json_object *array);

/* Prints to standard output, and frees. */
void json_print(json_object *root);

#endif
