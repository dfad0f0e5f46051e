#include "host/tool/help.h"

#include <ctype.h>
#include <string.h>

#include "host/base/error.h"

enum {
    PAGE_WIDTH = 80,
    HELP_COLUMN = 28,
};

/* Prints `text` from `column` on, folded at spaces, with every later line indented as far. */
static void fold(FILE *out, const char *text, int column)
{
    for (int at = column; *text; text += strspn(text, " \n")) {
        int length = (int)strcspn(text, " \n");
        if (at > column && at + 1 + length > PAGE_WIDTH)
            at = fprintf(out, "\n%*s", column, "") - 1;
        at += fprintf(out, "%s%.*s", at > column ? " " : "", length, text);
        text += length;
    }
    fputc('\n', out);
}

static void print_option(FILE *out, const struct option_spec *option)
{
    int at = option->letter ? fprintf(out, "  -%c, ", option->letter) : fprintf(out, "  ");
    at += fprintf(out, "--%s", option->name);
    if (option->value)
        at += fprintf(out, " %s", option->value);
    if (at >= HELP_COLUMN)
        at = fprintf(out, "\n") - 1;
    fprintf(out, "%*s", HELP_COLUMN - at, "");
    fold(out, option->help, HELP_COLUMN);
}

void help_command(FILE *out, const struct command *command)
{
    fprintf(out, "Usage: lvdsgen %s%s%s [OPTION...]\n\n", command->name,
            command->operands ? " " : "", command->operands ? command->operands : "");
    fprintf(out, "%c%s.\n", toupper((unsigned char)command->summary[0]), command->summary + 1);
    if (command->details)
        fold(out, command->details, 0);

    fputs("\nOptions:\n", out);
    for (size_t i = 0; i < LG_COUNT(command->options) && command->options[i]; i++)
        for (const struct option_spec *option = command->options[i]; option->name; option++)
            print_option(out, option);
    print_option(out, &(struct option_spec){"help", NULL, "show this help", 'h'});
    fprintf(out, "\nExample:\n  %s\n", command->example);
}

void help_overview(FILE *out, const char *prefix)
{
    fputs("Usage: lvdsgen COMMAND [OPTION...]\n\n"
          "A signal generator for LVDS and mini-LVDS panels, on a board or simulated.\n\n"
          "Commands:\n",
          out);
    for (const struct command *const *command = commands; *command; command++)
        if (strncmp((*command)->name, prefix, strlen(prefix)) == 0)
            fold(out, (*command)->summary, fprintf(out, "  %-14s", (*command)->name));
    fputs("\n'lvdsgen COMMAND --help' describes one; 'lvdsgen --version' gives the version.\n"
          "Exit status: 0 done, 1 a check failed, 2 bad usage or input, 3 a device fault.\n\n"
          "Example:\n  lvdsgen sim --panel lc260wxe --pattern bars -o bars.png\n",
          out);
}
