#include "host/panel/ini.h"

#include <ctype.h>
#include <ini.h>
#include <stdio.h>
#include <string.h>

#include "host/base/error.h"
#include "host/base/text.h"

struct parse {
    const char *next;
    int line;
    lg_ini_handler *handler;
    void *context;
    struct lvdsgen_error *error;
    bool failed;
};

/* Of the line at `line`, without its comment and the space before that. */
static size_t content_length(const char *line)
{
    size_t length = 0;
    for (size_t i = 0; line[0] != '#' && line[i] && line[i] != '\n'; i++) {
        if (line[i] == ';' && (i == 0 || isspace((unsigned char)line[i - 1])))
            break;
        if (!isspace((unsigned char)line[i]))
            length = i + 1;
    }
    return length;
}

/* inih would join an indented line to the one above, and cut a long one in two. */
static char *read_line(char *buffer, int size, void *stream)
{
    struct parse *parse = stream;
    if (parse->failed || !*parse->next)
        return NULL;

    const char *line = parse->next + strspn(parse->next, " \t\f\v");
    const char *end = line + strcspn(line, "\n");
    parse->next = *end ? end + 1 : end;
    parse->line++;

    size_t length = content_length(line);
    if (length + 2 > (size_t)size) {
        parse->failed = !lg_bad_input(parse->error, "the line is longer than %d bytes", size - 2);
        return NULL;
    }
    snprintf(buffer, (size_t)size, "%.*s\n", (int)length, line);
    return buffer;
}

static int take_pair(void *user, const char *section, const char *key, const char *value)
{
    struct parse *parse = user;
    char heading[64], bare[256];
    int length = (int)strlen(value);
    int quoted = length >= 2 && strchr("\"'", value[0]) && value[length - 1] == value[0];
    snprintf(bare, sizeof bare, "%.*s", length - 2 * quoted, value + quoted);
    snprintf(heading, sizeof heading, "%s", section);

    parse->failed = !parse->handler(parse->context, lg_text_trim(heading), key, bare, parse->error);
    return 1;
}

bool lg_ini_parse(const char *text, const char *file, lg_ini_handler *handler, void *context,
                  struct lvdsgen_error *error)
{
    struct parse parse = {.next = text, .handler = handler, .context = context, .error = error};
    int bad_line = ini_parse_stream(read_line, &parse, take_pair, &parse);
    if (bad_line != 0)
        return lg_bad_input(error, "%s:%d: expected '[section]' or 'key = value'", file, bad_line);
    return !parse.failed || lg_failed_at(error, "%s:%d: ", file, parse.line);
}
