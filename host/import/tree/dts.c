/*
 * Device-tree source. People have fragments, cut from files whose includes they lack and pasted
 * among prose, so dtc cannot read them. Here, whatever is not a statement is passed over.
 */
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "host/base/text.h"
#include "host/import/tree/dialect.h"
#include "host/import/tree/lexer.h"

#define NAME_MARKS ",.+-@#?"

struct parser {
    struct lg_lexer lexer;
    struct lg_tree *tree;
    struct lg_node *open[LG_TREE_MAX_DEPTH + 1]; /* the root, then a node for each open brace */
    unsigned depth;
    char label[LG_TREE_NAME]; /* for the next node */
};

static struct lg_node *open_child(struct parser *parser, struct lg_node *parent, const char *name)
{
    struct lg_node *node = lg_tree_open(parser->tree, parent, name, parser->lexer.error);
    if (!node)
        lg_lexer_fail(&parser->lexer);
    else if (node->line == 0)
        node->line = parser->lexer.line;
    return node;
}

/* After '&': "{/a/path}", or a label. A label from a missing include gets a node of its own. */
static struct lg_node *open_reference(struct parser *parser)
{
    struct lg_lexer *lexer = &parser->lexer;
    struct lg_node *node = &parser->tree->root;
    char name[LG_TREE_NAME + 1] = "&";

    if (*lexer->at == '{') {
        for (lexer->at++; node && *lexer->at == '/';) {
            lexer->at++;
            if (*lexer->at != '}' && lg_lexer_word(lexer, NAME_MARKS, name))
                node = open_child(parser, node, name);
        }
        lg_lexer_accept(lexer, "}");
        return node;
    }
    if (!lg_lexer_word(lexer, "", name + 1))
        return NULL;
    for (node = parser->tree->newest; node; node = node->older)
        if (strcasecmp(node->label, name + 1) == 0)
            return open_child(parser, node->parent, node->name);
    if ((node = open_child(parser, &parser->tree->root, name)))
        memcpy(node->label, name + 1, sizeof node->label);
    return node;
}

static void read_string(struct lg_lexer *lexer, struct lg_property *property)
{
    for (; *lexer->at && *lexer->at != '"' && *lexer->at != '\n'; lexer->at++) {
        char byte = *lexer->at;
        if (byte == '\\' && lexer->at[1] && lexer->at[1] != '\n') {
            byte = *++lexer->at;
            byte = (char)(byte == '0' ? 0 : byte); /* as dtc parts the strings of a list */
        }
        lg_property_append(property, &byte, 1);
    }
    lexer->at += *lexer->at == '"';
    lg_property_append(property, "", 1);
}

static void mark_unknown(struct lg_property *property, const char *what)
{
    if (!property->unknown[0])
        snprintf(property->unknown, sizeof property->unknown, "%.31s", what);
}

/* As in dtc, a cell holds 32 bits, which may be those of a negative number. */
static void mark_too_wide(struct lg_property *property, unsigned long long number)
{
    if (number > UINT32_MAX && ~number > UINT32_MAX && !property->unknown[0])
        snprintf(property->unknown, sizeof property->unknown, "%llu", number);
}

static void read_cells(struct lg_lexer *lexer, struct lg_property *property)
{
    for (char next; (next = lg_lexer_peek(lexer)) && !strchr(">;}", next);) {
        if (property->size >= sizeof property->bytes) { /* a long table, of no use here */
            lexer->at++;
            continue;
        }
        const char *before = lexer->at;
        struct lg_value value = {0};
        char label[LG_TREE_NAME];
        if (!lg_lexer_accept(lexer, "&"))
            value = lg_evaluate_cell(lexer);
        else if (lg_lexer_word(lexer, *lexer->at == '{' ? "{}/" NAME_MARKS : "", label))
            value.number = lg_label_phandle(label);
        lexer->at += lexer->at == before;
        mark_unknown(property, value.unknown);
        mark_too_wide(property, value.number);
        lg_property_append_cell(property, (uint32_t)value.number);
    }
    if (!lg_lexer_accept(lexer, ">"))
        mark_unknown(property, "<");
}

static void read_bytes(struct lg_lexer *lexer, struct lg_property *property)
{
    while (isxdigit((unsigned char)lg_lexer_peek(lexer)) && isxdigit((unsigned char)lexer->at[1])) {
        uint8_t byte = (uint8_t)strtoul((char[]){lexer->at[0], lexer->at[1], 0}, NULL, 16);
        lg_property_append(property, &byte, 1);
        lexer->at += 2;
    }
    lg_lexer_accept(lexer, "]");
}

static void read_value(struct lg_lexer *lexer, struct lg_property *property)
{
    do {
        char word[LG_TREE_NAME];
        if (lg_lexer_accept(lexer, "\"")) {
            read_string(lexer, property);
        } else if (lg_lexer_accept(lexer, "<")) {
            read_cells(lexer, property);
        } else if (lg_lexer_accept(lexer, "[")) {
            read_bytes(lexer, property);
        } else {
            lg_lexer_word(lexer, "&/", word);
            mark_unknown(property, word[0] ? word : "?");
        }
    } while (lg_lexer_accept(lexer, ","));
}

static struct lg_property *add_property(struct parser *parser, const char *name)
{
    struct lg_property *property =
        lg_tree_add(parser->tree, parser->open[parser->depth], name, parser->lexer.error);
    if (!property)
        lg_lexer_fail(&parser->lexer);
    return property;
}

/* Once its brace has been taken. */
static void enter(struct parser *parser, struct lg_node *node)
{
    if (parser->depth == LG_TREE_MAX_DEPTH) {
        lg_error_set(parser->lexer.error, LVDSGEN_BAD_INPUT, "nested more than %d deep",
                     LG_TREE_MAX_DEPTH);
        lg_lexer_fail(&parser->lexer);
    } else if (node) {
        if (parser->label[0])
            memcpy(node->label, parser->label, sizeof node->label);
        parser->open[++parser->depth] = node;
    }
    parser->label[0] = '\0';
}

static void read_named(struct parser *parser, const char name[LG_TREE_NAME])
{
    struct lg_lexer *lexer = &parser->lexer;
    struct lg_property *property;
    if (lg_lexer_accept(lexer, ":")) {
        memcpy(parser->label, name, sizeof parser->label);
        return;
    }
    if (lg_lexer_accept(lexer, "{"))
        enter(parser, open_child(parser, parser->open[parser->depth], name));
    else if (lg_lexer_accept(lexer, ";"))
        add_property(parser, name);
    else if (lg_lexer_accept(lexer, "=") && (property = add_property(parser, name)))
        read_value(lexer, property);
    parser->label[0] = '\0';
}

static void read_statement(struct parser *parser)
{
    struct lg_lexer *lexer = &parser->lexer;
    struct lg_node *node = parser->open[parser->depth];
    struct lg_property *property;
    char name[LG_TREE_NAME];

    if (lg_lexer_accept(lexer, "}")) {
        parser->depth -= parser->depth > 0;
    } else if (lg_lexer_accept(lexer, "{")) {
        enter(parser, node);
    } else if (lg_lexer_accept(lexer, "/delete-node/")) {
        if (lg_lexer_accept(lexer, "&"))
            lg_node_delete(open_reference(parser));
        else if (lg_lexer_word(lexer, NAME_MARKS, name))
            lg_node_delete(open_child(parser, node, name));
    } else if (lg_lexer_accept(lexer, "/delete-property/")) {
        if (lg_lexer_word(lexer, NAME_MARKS, name) && (property = add_property(parser, name)))
            property->deleted = true;
    } else if (lg_lexer_accept(lexer, "&")) {
        node = open_reference(parser);
        if (node && lg_lexer_accept(lexer, "{"))
            enter(parser, node);
    } else if (lg_lexer_word(lexer, NAME_MARKS, name)) {
        read_named(parser, name);
    } else if (*lexer->at) {
        lexer->at++;
    }
}

static bool parse(const struct lg_scan *scan, struct lg_tree *tree, struct lvdsgen_error *error)
{
    struct parser *parser = lg_alloc(1, sizeof *parser, error);
    if (!parser)
        return false;
    parser->lexer.at = scan->text;
    parser->lexer.line = 1;
    parser->lexer.error = error;
    parser->tree = tree;
    parser->open[0] = &tree->root;

    while (lg_lexer_peek(&parser->lexer))
        read_statement(parser);
    bool ok = !parser->lexer.failed;
    free(parser);
    return ok;
}

static bool recognise(const struct lg_scan *scan)
{
    static const char *const marks[] = {"/dts-v1/", "/ {", ">;", "compatible =", "compatible="};
    for (size_t i = 0; i < LG_COUNT(marks); i++)
        if (lg_text_find(scan->text, marks[i]))
            return true;
    return false;
}

static bool read_source(struct lg_scan *scan, struct lvdsgen_error *error)
{
    return lg_tree_offer(scan, parse, error);
}

const struct lg_form lg_form_dts = {"device tree", recognise, .read = read_source};
