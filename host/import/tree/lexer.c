#include "host/import/tree/lexer.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "host/base/text.h"

void lg_lexer_fail(struct lg_lexer *lexer)
{
    lg_error_prepend(lexer->error, "line %u: ", lexer->line);
    lexer->failed = true;
    lexer->at = "";
}

static void refuse(struct lg_lexer *lexer, const char *what, size_t limit)
{
    lg_error_set(lexer->error, LVDSGEN_BAD_INPUT, "more than %zu %s", limit, what);
    lg_lexer_fail(lexer);
}

/* Rockchip's and Linux's, from headers that are seldom to hand. */
static const struct lg_value *known_macro(const char *name)
{
    static const struct {
        const char *name;
        struct lg_value value;
    } known[] = {
        {"MEDIA_BUS_FMT_RGB666_1X7X3_SPWG", {0x1010, ""}},
        {"MEDIA_BUS_FMT_RGB888_1X7X4_SPWG", {0x1011, ""}},
        {"MEDIA_BUS_FMT_RGB888_1X7X4_JEIDA", {0x1012, ""}},
        {"SCREEN_RGB", {1, ""}},
        {"SCREEN_LVDS", {2, ""}},
        {"SCREEN_DUAL_LVDS", {3, ""}},
        {"LVDS_8BIT_1", {0, ""}},
        {"LVDS_8BIT_2", {1, ""}},
        {"LVDS_8BIT_3", {2, ""}},
        {"LVDS_6BIT", {3, ""}},
        {"LVDS_OUTPUT_RGB", {0, ""}},
        {"LVDS_OUTPUT_SINGLE", {1, ""}},
        {"LVDS_OUTPUT_DUAL", {2, ""}},
        {"LVDS_FORMAT_VESA", {0, ""}},
        {"LVDS_FORMAT_JEIDA", {1, ""}},
    };
    for (size_t i = 0; i < LG_COUNT(known); i++)
        if (strcasecmp(name, known[i].name) == 0)
            return &known[i].value;
    return NULL;
}

static size_t macro_index(const struct lg_lexer *lexer, const char *name)
{
    size_t index = 0;
    while (index < lexer->macro_count && strcmp(lexer->macros[index].name, name) != 0)
        index++;
    return index;
}

const struct lg_value *lg_lexer_macro(const struct lg_lexer *lexer, const char *name)
{
    size_t index = macro_index(lexer, name);
    return index < lexer->macro_count ? &lexer->macros[index].value : known_macro(name);
}

static void undefine(struct lg_lexer *lexer, const char *name)
{
    size_t index = macro_index(lexer, name);
    if (index < lexer->macro_count)
        lexer->macros[index] = lexer->macros[--lexer->macro_count];
}

/* A macro is worked out at once, so none can expand without end. */
static void define(struct lg_lexer *lexer, const char *name)
{
    bool takes_arguments = *lexer->at == '(';
    struct lg_value value = takes_arguments ? (struct lg_value){0} : lg_evaluate(lexer);
    if (takes_arguments || value.unknown[0] || lg_lexer_peek(lexer))
        snprintf(value.unknown, sizeof value.unknown, "%.31s", name);

    undefine(lexer, name);
    if (lexer->macro_count == LG_COUNT(lexer->macros)) {
        refuse(lexer, "macros", LG_COUNT(lexer->macros));
        return;
    }
    memcpy(lexer->macros[lexer->macro_count].name, name, LG_TREE_NAME);
    lexer->macros[lexer->macro_count++].value = value;
}

static bool is_reading(const struct lg_lexer *lexer)
{
    return lexer->condition_count == 0 || lexer->conditions[lexer->condition_count - 1].reading;
}

/* As in C, a macro that is not defined counts as 0. */
static bool test_condition(struct lg_lexer *lexer, const char *directive)
{
    char name[LG_TREE_NAME];
    if (strcmp(directive, "else") == 0)
        return true;
    if (!strstr(directive, "def"))
        return lg_evaluate(lexer).number != 0;
    lg_lexer_word(lexer, "", name);
    return (lg_lexer_macro(lexer, name) != NULL) == (strcmp(directive, "ifdef") == 0);
}

static void branch(struct lg_lexer *lexer, const char *directive)
{
    if (directive[0] == 'i' && lexer->condition_count == LG_TREE_MAX_DEPTH) {
        refuse(lexer, "nested #if", LG_TREE_MAX_DEPTH);
        return;
    }
    if (directive[0] == 'i') {
        lexer->conditions[lexer->condition_count].done = !is_reading(lexer);
        lexer->condition_count++;
    }
    if (lexer->condition_count == 0)
        return; /* a fragment may start anywhere */

    size_t top = lexer->condition_count - 1;
    bool reading = !lexer->conditions[top].done && test_condition(lexer, directive);
    lexer->conditions[top].reading = reading;
    lexer->conditions[top].done |= reading;
}

/* The directive at '#', and how long it is. "#address-cells" is none. */
static const char *directive_at(const char *hash, size_t *length)
{
    static const char *const names[] = {"ifdef",  "ifndef", "if",      "elif",  "else",  "endif",
                                        "define", "undef",  "include", "error", "pragma"};
    const char *word = hash + 1 + strspn(hash + 1, " \t");
    for (size_t i = 0; i < LG_COUNT(names); i++) {
        if (!lg_text_starts(word, names[i]))
            continue;
        const char *end = word + strlen(names[i]);
        *length = (size_t)(end - hash);
        if (!isalnum((unsigned char)*end) && *end != '-' && *end != '_')
            return names[i];
    }
    return NULL;
}

static void obey(struct lg_lexer *lexer, const char *directive)
{
    char name[LG_TREE_NAME];
    lexer->in_directive = true;
    if (lg_text_starts(directive, "if") || lg_text_starts(directive, "el"))
        branch(lexer, directive);
    else if (strcmp(directive, "endif") == 0)
        lexer->condition_count -= lexer->condition_count > 0;
    else if (is_reading(lexer) && strcmp(directive, "define") == 0 &&
             lg_lexer_word(lexer, "", name))
        define(lexer, name);
    else if (is_reading(lexer) && strcmp(directive, "undef") == 0 && lg_lexer_word(lexer, "", name))
        undefine(lexer, name);
    while (lg_lexer_peek(lexer))
        lexer->at++;
    lexer->in_directive = false;
}

static void pass(struct lg_lexer *lexer, size_t length)
{
    while (length-- > 0)
        lexer->line += *lexer->at++ == '\n';
}

/* How much of a comment, a continued line or a space stands at `at`. */
static size_t blank_length(const char *at)
{
    if (at[0] == '/' && at[1] == '*') {
        const char *end = at + 2;
        while (*end && !(end[0] == '*' && end[1] == '/'))
            end++;
        return (size_t)(end - at) + (*end ? 2 : 0);
    }
    if (at[0] == '/' && at[1] == '/')
        return strcspn(at, "\n");
    if (at[0] == '\\' && at[1] == '\n')
        return 2;
    return isspace((unsigned char)at[0]) ? 1 : 0;
}

char lg_lexer_peek(struct lg_lexer *lexer)
{
    while (*lexer->at && !(lexer->in_directive && *lexer->at == '\n')) {
        size_t length = blank_length(lexer->at);
        const char *directive = NULL;
        if (length > 0) {
            pass(lexer, length);
        } else if (*lexer->at == '#' && !lexer->in_directive &&
                   (directive = directive_at(lexer->at, &length))) {
            pass(lexer, length);
            obey(lexer, directive);
        } else if (lexer->in_directive || is_reading(lexer)) {
            return *lexer->at;
        } else {
            pass(lexer, 1);
        }
    }
    return 0;
}

bool lg_lexer_accept(struct lg_lexer *lexer, const char *text)
{
    if (!lg_lexer_peek(lexer) || !lg_text_starts(lexer->at, text))
        return false;
    lexer->at += strlen(text);
    return true;
}

bool lg_lexer_word(struct lg_lexer *lexer, const char *others, char word[LG_TREE_NAME])
{
    size_t length = 0;
    memset(word, 0, LG_TREE_NAME);
    lg_lexer_peek(lexer);
    for (char c; (c = *lexer->at) && (isalnum((unsigned char)c) || c == '_' || strchr(others, c));
         lexer->at++)
        if (length < LG_TREE_NAME - 1)
            word[length++] = c;
    return length > 0;
}
