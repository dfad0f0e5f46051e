/* Writes the COMMANDS section of lvdsgen.1.in, from the tables that --help is made of. */
#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "host/base/error.h"
#include "host/tool/command.h"

/* `markup` is roff. Its '%' stands for `text`, escaped. Without a text, nothing is printed. */
static void print(const char *markup, const char *text)
{
    static const char *const escapes[256] = {
        ['-'] = "\\-", ['\\'] = "\\e", ['\''] = "\\(aq", ['"'] = "\\(dq", ['\n'] = " "};
    if (!text)
        return;

    size_t before = strcspn(markup, "%");
    printf("%.*s\\&", (int)before, markup);
    for (; *text; text++) {
        const char *escape = escapes[(unsigned char)*text];
        fputs(escape ? escape : (char[]){*text, '\0'}, stdout);
    }
    fputs(markup + before + 1, stdout);
}

static void print_option(const struct option_spec *option)
{
    puts(".TP");
    if (option->letter)
        printf("\\fB\\-%c\\fR, ", option->letter);
    print("\\fB\\-\\-%\\fR", option->name);
    print(" \\fI%\\fR", option->value);
    print("\n%\n", option->help);
}

static void print_command(const struct command *command)
{
    print(".SS lvdsgen %", command->name);
    print(" \\fI%\\fR", command->operands);
    printf("\n%c", toupper((unsigned char)command->summary[0]));
    print("%.\n", command->summary + 1);
    print(".PP\n%\n", command->details);
    for (size_t i = 0; i < LG_COUNT(command->options) && command->options[i]; i++)
        for (const struct option_spec *option = command->options[i]; option->name; option++)
            print_option(option);
    print(".PP\nExample: \\fB%\\fR\n", command->example);
}

int main(void)
{
    for (const struct command *const *command = commands; *command; command++)
        print_command(*command);
    return fflush(stdout) != 0;
}
