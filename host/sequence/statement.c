#include "host/sequence/statement.h"

#include <stdio.h>
#include <string.h>

#include "host/base/error.h"

#define BLANKS " \t"

static bool is_blank(char c)
{
    return c == ' ' || c == '\t';
}

static char *skip_blanks(char *text)
{
    return text + strspn(text, BLANKS);
}

/* A comment is a '#' where a word would start, or a whole line after ';', as in a panel file. */
static void skip_to_word(struct lg_statements *statements)
{
    char *at = statements->rest;
    bool line_start = statements->line_ended || !statements->value;

    statements->line += statements->line_ended;
    for (; *at && strchr(BLANKS "\n;#", *at); at++) {
        if (*at == '#' || (*at == ';' && line_start))
            at += strcspn(at, "\n") - 1;
        if (*at == '\n') {
            statements->line++;
            line_start = true;
        }
    }
    statements->rest = at;
}

/* "wait 2", "wait: 2", "wait=2" and "wait = 2" are alike; "label =1" keeps its sign. */
static char *skip_separator(char *at)
{
    char *mark = skip_blanks(at);
    bool separates = (*mark == '=' || *mark == ':') && (mark == at || is_blank(mark[1]));
    return separates ? skip_blanks(mark + 1) : mark;
}

/* After a value a comment needs blanks around its '#', so that #ff0000 and "Lot #4" are values. */
static bool ends_value(const char *at)
{
    if (*at == '#')
        return is_blank(at[-1]) && (is_blank(at[1]) || at[1] == '\n' || !at[1]);
    return *at == ';' || *at == '\n' || !*at;
}

/* The quote that closes the one at `open`, or NULL. Within, a quote is written twice. */
static char *closing_quote(char *open)
{
    for (char *at = open + 1; *at && *at != '\n'; at++)
        if (*at == *open && *++at != *open)
            return at - 1;
    return NULL;
}

/* Moves the text to where its opening quote was, and returns its new end. */
static char *unquote(char *open, const char *close)
{
    char *out = open;
    for (const char *at = open + 1; at < close; at++) {
        *out++ = *at;
        at += *at == *close;
    }
    return out;
}

/* `stop` gets the mark that ends the statement, and the result is the end of the value. */
static char *find_end(char *value, char **stop, struct lvdsgen_error *error)
{
    char *close = *value == '"' || *value == '\'' ? closing_quote(value) : NULL;
    *stop = close ? skip_blanks(close + 1) : value;
    if (close && (ends_value(*stop) || **stop == '#'))
        return unquote(value, close);
    if (*value == '"') {
        lg_error_set(error, LVDSGEN_BAD_INPUT,
                     close ? "text follows the closing quote; put ';' before the next key"
                           : "the quote is not closed");
        return NULL;
    }

    for (*stop = value; !ends_value(*stop);)
        ++*stop;
    char *end = *stop;
    while (end > value && is_blank(end[-1]))
        end--;
    return end;
}

/* Names are printed, so they must hold nothing that a terminal would obey. */
static bool check_text(const char *text, struct lvdsgen_error *error)
{
    for (const uint8_t *at = (const uint8_t *)text; *at; at++) {
        uint8_t code = at[0] == 0xc2 && at[1] < 0xa0 ? at[1] : at[0] < 0x80 ? at[0] : ' ';
        if ((code < ' ' && code != '\t') || code >= 0x7f)
            return lg_bad_input(error, "the line holds a control character, U+%04X", code);
    }
    return true;
}

bool lg_statements_next(struct lg_statements *statements, struct lvdsgen_error *error)
{
    skip_to_word(statements);
    char *word = statements->rest;
    size_t length = strcspn(word, BLANKS "\n;=:");
    if (length == 0 && *word)
        return lg_bad_input(error, "a key is missing before '%c'", *word);
    snprintf(statements->word, sizeof statements->word, "%.*s", (int)length, word);

    char *value = skip_separator(word + length), *stop, *end = find_end(value, &stop, error);
    if (!end)
        return false;
    if (end - value > LG_MAX_VALUE_BYTES)
        return lg_bad_input(error, "a value is longer than %d bytes", LG_MAX_VALUE_BYTES);

    if (*stop == '#')
        stop += strcspn(stop, "\n");
    statements->line_ended = *stop == '\n';
    statements->rest = stop + (*stop != '\0');
    *end = '\0';
    for (char *tab = value; (tab = strchr(tab, '\t'));)
        *tab = ' ';
    statements->value = value;
    return check_text(statements->word, error) && check_text(value, error);
}
