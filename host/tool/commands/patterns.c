#include <stdio.h>

#include "host/pattern/value.h"
#include "host/tool/json.h"

enum {
    VALUES_SIZE = 128
};

static void put_parameter(json_object *object, const struct lg_parameter *parameter)
{
    static const char *const kinds[] = {[LG_NUMBER] = "number",
                                        [LG_LEVEL] = "level",
                                        [LG_COLOUR] = "colour",
                                        [LG_CHOICE] = "choice"};

    json_put_text(object, "name", parameter->name);
    json_put_text(object, "kind", kinds[parameter->kind]);
    json_put_text(object, "default", parameter->preset);
    json_put_text(object, "help", parameter->help);
    if (parameter->kind == LG_NUMBER) {
        json_put_integer(object, "min", parameter->min);
        json_put_integer(object, "max", parameter->max);
    } else if (parameter->kind == LG_CHOICE) {
        json_object *choices = json_put_array(object, "choices");
        for (const char *const *choice = parameter->choices; *choice; choice++)
            json_object_array_add(choices, json_text(*choice));
    }
}

/* Every pattern, or `only` that one. */
static void print_json(const struct lg_pattern *only)
{
    json_object *list = json_object_new_array();
    for (const struct lg_family *const *family = lg_families; *family; family++) {
        for (const struct lg_pattern *pattern = (*family)->patterns; pattern->name; pattern++) {
            if (only && pattern != only)
                continue;
            json_object *object = json_append_object(list);
            json_put_text(object, "name", pattern->name);
            json_put_text(object, "family", (*family)->title);
            json_put_text(object, "summary", pattern->summary);
            json_object *parameters = json_put_array(object, "parameters");
            for (size_t i = 0; i < lg_pattern_parameter_count(pattern); i++)
                put_parameter(json_append_object(parameters), &pattern->parameters[i]);
        }
    }
    json_print(list);
}

static void print_list(void)
{
    for (const struct lg_family *const *family = lg_families; *family; family++) {
        printf("%s\n", (*family)->title);
        for (const struct lg_pattern *pattern = (*family)->patterns; pattern->name; pattern++)
            printf("  %-14s%s\n", pattern->name, pattern->summary);
        printf("\n");
    }
    printf("'lvdsgen patterns NAME' lists a pattern's parameters.\n");
}

static void print_pattern(const struct lg_pattern *pattern)
{
    printf("%s: %s\n", pattern->name, pattern->summary);
    for (size_t i = 0; i < lg_pattern_parameter_count(pattern); i++) {
        const struct lg_parameter *parameter = &pattern->parameters[i];
        char setting[VALUES_SIZE], values[VALUES_SIZE];
        snprintf(setting, sizeof setting, "%s=%s", parameter->name, parameter->preset);
        lg_value_describe(parameter, values, sizeof values);
        printf("  %-22s%s (%s)\n", setting, parameter->help, values);
    }
}

static bool run(const struct arguments *arguments, struct lvdsgen_error *error)
{
    const struct lg_pattern *only = NULL;
    if (arguments->operand && !(only = lg_pattern_find(arguments->operand, error)))
        return false;
    if (has_option(arguments, "json"))
        print_json(only);
    else if (only)
        print_pattern(only);
    else
        print_list();
    return true;
}

const struct command command_patterns = {
    .name = "patterns",
    .operands = "[NAME]",
    .summary = "list the built-in patterns, or one pattern's parameters",
    .details = "A level is 0 to 255 at any depth, an exact code such as 511/1023 or 31/63, or a\n"
               "percentage. A colour is a name, #rrggbb, a level, or three levels as in 255:128:0.",
    .example = "lvdsgen patterns flicker",
    .options = {json_options},
    .run = run,
};
