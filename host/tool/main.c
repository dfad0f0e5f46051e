/* Finds the command, runs it, and turns its error into a message and an exit status. */
#include <errno.h>
#include <stdarg.h>
#include <string.h>

#include "host/base/error.h"
#include "host/base/nearest.h"
#include "host/tool/command.h"
#include "host/tool/help.h"

#define COMMAND(name) extern const struct command command_##name;
#include "commands.inc"
#undef COMMAND

const struct command *const commands[] = {
#define COMMAND(name) &command_##name,
#include "commands.inc"
#undef COMMAND
    NULL,
};

void tell(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    fflush(stdout);
    fputs("lvdsgen: ", stderr);
    vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
    va_end(arguments);
}

static bool asks_for_help(const char *word)
{
    return strcmp(word, "--help") == 0 || strcmp(word, "-h") == 0;
}

/* Is `word` the first of a two-word command, as "panel" is? */
static bool is_group(const char *word)
{
    size_t length = strlen(word);
    for (const struct command *const *command = commands; *command; command++)
        if (strncmp((*command)->name, word, length) == 0 && (*command)->name[length] == ' ')
            return true;
    return false;
}

static const struct command *find_command(const char *name, struct lvdsgen_error *error)
{
    struct lg_nearest nearest = {.typed = name};
    for (const struct command *const *command = commands; *command; command++) {
        if (strcmp(name, (*command)->name) == 0)
            return *command;
        lg_nearest_offer(&nearest, (*command)->name);
    }
    lg_nearest_report(&nearest, "command", error);
    return NULL;
}

static bool run(char **words, struct lvdsgen_error *error)
{
    if (words[0] && strcmp(words[0], "--version") == 0) {
        puts("lvdsgen " LVDSGEN_VERSION);
        return true;
    }

    char name[128] = "";
    if (words[0] && is_group(words[0]))
        snprintf(name, sizeof name, "%s ", *words++);
    if (!words[0]) {
        help_overview(stderr, name);
        return lg_bad_input(error, "no command given");
    }
    if (asks_for_help(words[0])) {
        help_overview(stdout, name);
        return true;
    }

    snprintf(name + strlen(name), sizeof name - strlen(name), "%s", *words++);
    const struct command *command = find_command(name, error);
    struct arguments arguments;
    if (!command || !arguments_parse(&arguments, command, words, error))
        return false;
    if (!arguments.help)
        return command->run(&arguments, error);
    help_command(stdout, command);
    return true;
}

static bool flush_results(struct lvdsgen_error *error)
{
    if (fflush(stdout) == 0 && !ferror(stdout))
        return true;
    return lg_bad_input(error, "standard output: cannot write: %s", strerror(errno));
}

int main(int argc, char **argv)
{
    struct lvdsgen_error error = {0};
    if (argc > 0 && run(argv + 1, &error) && flush_results(&error))
        return LVDSGEN_OK;
    if (error.message[0])
        tell("%s", error.message);
    return (int)error.status;
}
