/* C's integer expressions, as cells and #if have them. */
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "host/import/tree/lexer.h"

/* Those of two characters come before the ones that they start with. */
static const struct operation {
    const char *text;
    char code;
    int binding;
} operations[] = {
    {"||", 'o', 1}, {"&&", 'a', 2}, {"==", '=', 6}, {"!=", '!', 6}, {"<=", 'l', 7}, {">=", 'g', 7},
    {"<<", 'L', 8}, {">>", 'R', 8}, {"|", '|', 3},  {"^", '^', 4},  {"&", '&', 5},  {"<", '<', 7},
    {">", '>', 7},  {"+", '+', 9},  {"-", '-', 9},  {"*", '*', 10}, {"/", '/', 10}, {"%", '%', 10},
};

static struct lg_value expression(struct lg_lexer *lexer, int least_binding, unsigned depth);

static struct lg_value unknown(const char *name)
{
    struct lg_value value = {0};
    snprintf(value.unknown, sizeof value.unknown, "%.31s", name);
    return value;
}

static uint64_t apply(char code, uint64_t a, uint64_t b)
{
    /* clang-format off */
    switch (code) {
    case 'o': return a || b;
    case 'a': return a && b;
    case '=': return a == b;
    case '!': return a != b;
    case 'l': return a <= b;
    case 'g': return a >= b;
    case '<': return a < b;
    case '>': return a > b;
    case 'L': return b < 64 ? a << b : 0;
    case 'R': return b < 64 ? a >> b : 0;
    case '|': return a | b;
    case '^': return a ^ b;
    case '&': return a & b;
    case '+': return a + b;
    case '-': return a - b;
    case '*': return a * b;
    case '/': return b ? a / b : 0;
    default:  return b ? a % b : 0;
    }
    /* clang-format on */
}

/* The points and commas of "148.5" or "1,920" belong to the word, which is then no number. */
static struct lg_value number(struct lg_lexer *lexer)
{
    char word[LG_TREE_NAME], *end;
    lg_lexer_word(lexer, ".,", word);
    struct lg_value value = {.number = strtoull(word, &end, 0)};
    return end[strspn(end, "uUlL")] ? unknown(word) : value;
}

static struct lg_value macro(struct lg_lexer *lexer)
{
    char name[LG_TREE_NAME];
    if (!lg_lexer_word(lexer, "", name))
        return unknown("?");
    if (strcmp(name, "defined") == 0) {
        bool bracket = lg_lexer_accept(lexer, "(");
        lg_lexer_word(lexer, "", name);
        if (bracket)
            lg_lexer_accept(lexer, ")");
        return (struct lg_value){.number = lg_lexer_macro(lexer, name) != NULL};
    }
    const struct lg_value *value = lg_lexer_macro(lexer, name);
    return value ? *value : unknown(name);
}

static struct lg_value operand(struct lg_lexer *lexer, unsigned depth)
{
    char first = lg_lexer_peek(lexer);
    if (first && depth > LG_TREE_MAX_DEPTH) {
        lg_error_set(lexer->error, LVDSGEN_BAD_INPUT, "nested more than %d deep",
                     LG_TREE_MAX_DEPTH);
        lg_lexer_fail(lexer);
        return unknown("?");
    }
    if (!first || !strchr("(-~!", first))
        return isdigit((unsigned char)first) ? number(lexer) : macro(lexer);

    lexer->at++;
    if (first == '(') {
        struct lg_value inner = expression(lexer, 0, depth + 1);
        return lg_lexer_accept(lexer, ")") || inner.unknown[0] ? inner : unknown("(");
    }
    struct lg_value value = operand(lexer, depth + 1);
    value.number = first == '-' ? -value.number : first == '~' ? ~value.number : !value.number;
    return value;
}

static const struct operation *next_operation(struct lg_lexer *lexer)
{
    for (size_t i = 0; lg_lexer_peek(lexer) && i < LG_COUNT(operations); i++)
        if (strncmp(lexer->at, operations[i].text, strlen(operations[i].text)) == 0)
            return &operations[i];
    return NULL;
}

static struct lg_value expression(struct lg_lexer *lexer, int least_binding, unsigned depth)
{
    struct lg_value left = operand(lexer, depth);
    for (const struct operation *operation;
         (operation = next_operation(lexer)) && operation->binding > least_binding;) {
        lexer->at += strlen(operation->text);
        struct lg_value right = expression(lexer, operation->binding, depth);
        uint64_t result = apply(operation->code, left.number, right.number);
        left = left.unknown[0] ? left : right;
        left.number = result;
    }
    return left;
}

struct lg_value lg_evaluate_cell(struct lg_lexer *lexer)
{
    return operand(lexer, 0);
}

struct lg_value lg_evaluate(struct lg_lexer *lexer)
{
    return expression(lexer, 0, 0);
}
