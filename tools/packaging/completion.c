/* Writes the tables of completion.bash.in, from the tool's commands and the library's names. */
#include <stdio.h>
#include <string.h>

#include "host/base/error.h"
#include "host/board/board.h"
#include "host/panel/builtin.h"
#include "host/panel/keys.h"
#include "host/pattern/pattern.h"
#include "host/sequence/sequence.h"
#include "host/tool/command.h"

#define ENTRY "    table"

/* Of the value of an option or a command: by its name, or else by what help calls the value. */
static const char *kind_of(const char *name, const char *value)
{
    static const char *const kinds[][2] = {
        {"FILE", "path"},       {"FOLDER", "path"},       {"IMAGE", "path"},
        {".vcd", "path"},       {"PANEL", "panel"},       {"SEQUENCE", "sequence"},
        {"BOARD", "board"},     {"SECTION.KEY", "key"},   {"panels", "panel"},
        {"pattern", "pattern"}, {"sequence", "sequence"}, {"mapping", "mapping"},
    };
    for (size_t i = 0; i < LG_COUNT(kinds); i++)
        if (strstr(value, kinds[i][0]) || strstr(name, kinds[i][0]))
            return kinds[i][1];
    return "text";
}

static void print_option(const struct command *command, const struct option_spec *option)
{
    printf(ENTRY "['options %s']+=' --%s'\n", command->name, option->name);
    if (!option->value)
        return;
    const char *kind = kind_of(option->name, option->value);
    printf(ENTRY "['kind %s --%s']=%s\n", command->name, option->name, kind);
    if (option->letter)
        printf(ENTRY "['kind %s -%c']=%s\n", command->name, option->letter, kind);
}

static void print_command(const struct command *command)
{
    const char *name = command->name, *space = strchr(name, ' ');
    printf(ENTRY "['commands ']+=' %.*s'\n", (int)strcspn(name, " "), name);
    if (space)
        printf(ENTRY "['commands %.*s']+='%s'\n", (int)(space - name), name, space);
    if (command->operands)
        printf(ENTRY "['kind %s']=%s\n", name, kind_of(name, command->operands));
    for (size_t i = 0; i < LG_COUNT(command->options) && command->options[i]; i++)
        for (const struct option_spec *option = command->options[i]; option->name; option++)
            print_option(command, option);
}

static void print_name(const char *kind, const char *name, const char *ending)
{
    printf(ENTRY "['names %s']+=' %s%s'\n", kind, name, ending);
}

static void print_pattern(const struct lg_pattern *pattern)
{
    print_name("pattern", pattern->name, "");
    for (size_t i = 0; i < lg_pattern_parameter_count(pattern); i++) {
        const struct lg_parameter *parameter = &pattern->parameters[i];
        printf(ENTRY "['parameters %s']+=' %s='\n", pattern->name, parameter->name);
        for (const char *const *choice = parameter->choices; choice && *choice; choice++)
            printf(ENTRY "['choices %s %s']+=' %s'\n", pattern->name, parameter->name, *choice);
    }
}

static bool print_panels(void)
{
    static struct lvdsgen_panel panel;
    struct lvdsgen_error error;
    for (size_t i = 0; i < lg_builtin_count(); i++) {
        if (!lg_builtin_read(i, &panel, &error)) {
            tell("%s", error.message);
            return false;
        }
        print_name("panel", panel.name, "");
    }
    return true;
}

int main(void)
{
    for (const struct command *const *command = commands; *command; command++)
        print_command(*command);
    for (size_t i = 0; lg_pattern_at(i); i++)
        print_pattern(lg_pattern_at(i));
    for (size_t i = 0; lg_sequence_builtin_at(i); i++)
        print_name("sequence", lg_sequence_builtin_at(i)->name, "");
    for (size_t i = 0; lg_key_at(i); i++)
        print_name("key", lg_key_at(i)->name, "=");
    for (size_t i = 0; lg_boards[i]; i++)
        print_name("board", lg_boards[i]->name, "");
    for (enum lg_mapping mapping = 0; mapping < LG_MAPPING_COUNT; mapping++)
        print_name("mapping", lg_mapping_name(mapping), "");
    return !print_panels() || fflush(stdout) != 0;
}
