/* Allwinner's .fex: the keys of its device trees, in sections like an INI file's. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "host/base/text.h"
#include "host/import/lines.h"
#include "host/import/tree/dialect.h"

static bool add_key(struct lg_tree *tree, struct lg_node *node, const char *key, const char *value,
                    struct lvdsgen_error *error)
{
    struct lg_property *property = lg_tree_add(tree, node, key, error);
    if (!property)
        return false;
    char *end;
    unsigned long long number = strtoull(value, &end, lg_text_starts(value, "0x") ? 16 : 10);
    lg_property_append_cell(property, (uint32_t)number);
    if (*end || number > UINT32_MAX)
        snprintf(property->unknown, sizeof property->unknown, "%s", value);
    return true;
}

static bool parse(const struct lg_scan *scan, struct lg_tree *tree, struct lvdsgen_error *error)
{
    struct lg_lines lines = {.next = scan->text};
    struct lg_node *node = &tree->root;
    while (lg_next_line(&lines)) {
        struct lg_words words;
        bool is_heading = lines.text[0] == '[';
        lines.text[strcspn(lines.text, ";")] = '\0';
        lg_split(lines.text, " \t=[]", &words);

        if (is_heading) {
            if (!(node = lg_tree_open(tree, &tree->root, words.at[0], error)))
                return false;
            node->line = lines.number;
        } else if (words.count >= 2 && !add_key(tree, node, words.at[0], words.at[1], error)) {
            return false;
        }
    }
    return true;
}

/* In a device tree the same key has its value in angle brackets. */
static bool recognise(const struct lg_scan *scan)
{
    struct lg_lines lines = {.next = scan->text};
    while (lg_next_line(&lines)) {
        struct lg_words words;
        lg_split(lines.text, " \t=;", &words);
        if (lg_word_index(&words, "lcd_x") == 0 && lg_is_numeral(words.at[1]))
            return true;
    }
    return false;
}

static bool read_fex(struct lg_scan *scan, struct lvdsgen_error *error)
{
    return lg_tree_offer(scan, parse, error);
}

const struct lg_form lg_form_fex = {".fex file", recognise, .read = read_fex};
