#include "host/tool/arguments.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "host/base/error.h"
#include "host/base/nearest.h"
#include "host/tool/command.h"

/* `word` is "--name", "--name=value" or "-x". */
static const struct option_spec *find_option(const struct command *command, const char *word,
                                             struct lvdsgen_error *error)
{
    char name[64];
    const char *start = word + strspn(word, "-");
    snprintf(name, sizeof name, "%.*s", (int)strcspn(start, "="), start);

    bool is_long = word[1] == '-';
    struct lg_nearest nearest = {.typed = name};
    for (size_t i = 0; i < LG_COUNT(command->options) && command->options[i]; i++) {
        for (const struct option_spec *option = command->options[i]; option->name; option++) {
            if (is_long ? strcmp(name, option->name) == 0 : word[1] == option->letter && !word[2])
                return option;
            lg_nearest_offer(&nearest, option->name);
        }
    }
    lg_nearest_offer(&nearest, "help");
    lg_error_set(error, LVDSGEN_BAD_INPUT, "%s has no option '%s'; did you mean '--%s'?",
                 command->name, word, nearest.best);
    return NULL;
}

/* Takes the option at **words, and moves on to its value if that is the next word. */
static bool take_option(struct arguments *arguments, char ***words, struct lvdsgen_error *error)
{
    const char *word = **words;
    const struct option_spec *option = find_option(arguments->command, word, error);
    if (!option)
        return false;
    if (arguments->count == MAX_ARGUMENTS)
        return lg_bad_input(error, "more than %d options", MAX_ARGUMENTS);

    const char *equals = strchr(word, '=');
    if (equals && !option->value)
        return lg_bad_input(error, "--%s takes no value", option->name);
    const char *value = equals ? equals + 1 : option->value ? *++*words : "";
    if (!value)
        return lg_bad_input(error, "--%s needs a value: %s", option->name, option->value);

    arguments->given[arguments->count].name = option->name;
    arguments->given[arguments->count++].value = value;
    return true;
}

static bool take_operand(struct arguments *arguments, const char *word, struct lvdsgen_error *error)
{
    const struct command *command = arguments->command;
    if (arguments->operand || !command->operands)
        return lg_bad_input(error, "unexpected '%s'; see 'lvdsgen %s --help'", word, command->name);
    arguments->operand = word;
    return true;
}

bool arguments_parse(struct arguments *arguments, const struct command *command, char **words,
                     struct lvdsgen_error *error)
{
    *arguments = (struct arguments){.command = command};

    for (bool options_ended = false; *words; words++) {
        const char *word = *words;
        if (options_ended || word[0] != '-' || !word[1]) {
            if (!take_operand(arguments, word, error))
                return false;
        } else if (strcmp(word, "--") == 0) {
            options_ended = true;
        } else if (strcmp(word, "--help") == 0 || strcmp(word, "-h") == 0) {
            arguments->help = true;
            return true;
        } else if (!take_option(arguments, &words, error)) {
            return false;
        }
    }
    if (!arguments->operand && command->operands && command->operands[0] != '[')
        return lg_bad_input(error, "%s needs %s, as in: %s", command->name, command->operands,
                            command->example);
    return true;
}

const char *option_nth(const struct arguments *arguments, const char *name, size_t index)
{
    for (size_t i = 0; i < arguments->count; i++)
        if (strcmp(arguments->given[i].name, name) == 0 && index-- == 0)
            return arguments->given[i].value;
    return NULL;
}

const char *option_text(const struct arguments *arguments, const char *name)
{
    for (size_t i = arguments->count; i-- > 0;)
        if (strcmp(arguments->given[i].name, name) == 0)
            return arguments->given[i].value;
    return NULL;
}

bool has_option(const struct arguments *arguments, const char *name)
{
    return option_text(arguments, name) != NULL;
}

const char *option_required(const struct arguments *arguments, const char *name,
                            struct lvdsgen_error *error)
{
    const char *value = option_text(arguments, name);
    if (!value)
        lg_error_set(error, LVDSGEN_BAD_INPUT, "%s needs --%s, as in: %s", arguments->command->name,
                     name, arguments->command->example);
    return value;
}

bool option_number(const struct arguments *arguments, const char *name, unsigned min, unsigned max,
                   unsigned *value, struct lvdsgen_error *error)
{
    const char *text = option_text(arguments, name);
    if (!text)
        return true;

    char *end;
    unsigned long long number = strtoull(text, &end, 10);
    if (!isdigit((unsigned char)text[0]) || *end || number < min || number > max)
        return lg_bad_input(error, "--%s takes a whole number from %u to %u, not '%s'", name, min,
                            max, text);
    *value = (unsigned)number;
    return true;
}
