#include "host/import/tree/tree.h"

#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "host/base/text.h"

static void free_properties(struct lg_node *node)
{
    for (struct lg_property *property; (property = node->newest); free(property))
        node->newest = property->older;
}

void lg_tree_clear(struct lg_tree *tree)
{
    for (struct lg_node *node; (node = tree->newest); free(node)) {
        tree->newest = node->older;
        free_properties(node);
    }
    free_properties(&tree->root);
    *tree = (struct lg_tree){0};
}

struct lg_node *lg_node_child(const struct lg_node *node, const char *name)
{
    struct lg_node *child = node->child;
    while (child && strncasecmp(child->name, name, LG_TREE_NAME - 1) != 0)
        child = child->sibling;
    return child;
}

static bool has_room(const struct lg_tree *tree, const struct lg_node *parent,
                     struct lvdsgen_error *error)
{
    if (parent->depth == LG_TREE_MAX_DEPTH)
        return lg_bad_input(error, "nested more than %d deep", LG_TREE_MAX_DEPTH);
    if (tree->nodes == LG_TREE_MAX_NODES)
        return lg_bad_input(error, "more than %d nodes", LG_TREE_MAX_NODES);
    return true;
}

struct lg_node *lg_tree_open(struct lg_tree *tree, struct lg_node *parent, const char *name,
                             struct lvdsgen_error *error)
{
    /* Reopening counts too, since it costs a search. */
    if (!has_room(tree, parent, error))
        return NULL;
    tree->nodes++;
    struct lg_node *node = lg_node_child(parent, name);
    if (node || !(node = lg_alloc(1, sizeof *node, error)))
        return node;

    snprintf(node->name, sizeof node->name, "%s", name);
    node->parent = parent;
    node->depth = parent->depth + 1;
    node->older = tree->newest;
    tree->newest = node;

    struct lg_node **link = &parent->child;
    while (*link)
        link = &(*link)->sibling;
    return *link = node;
}

struct lg_property *lg_tree_add(struct lg_tree *tree, struct lg_node *node, const char *name,
                                struct lvdsgen_error *error)
{
    if (tree->properties++ == LG_TREE_MAX_PROPERTIES) {
        lg_error_set(error, LVDSGEN_BAD_INPUT, "more than %d properties", LG_TREE_MAX_PROPERTIES);
        return NULL;
    }
    struct lg_property *property = lg_alloc(1, sizeof *property, error);
    if (property) {
        snprintf(property->name, sizeof property->name, "%s", name);
        property->older = node->newest;
        node->newest = property;
    }
    return property;
}

void lg_property_append(struct lg_property *property, const void *bytes, size_t size)
{
    for (size_t i = 0; i < size && property->size + i < sizeof property->bytes - 1; i++)
        property->bytes[property->size + i] = ((const uint8_t *)bytes)[i];
    property->size += size;
}

void lg_property_append_cell(struct lg_property *property, uint32_t cell)
{
    for (int shift = 24; shift >= 0; shift -= 8)
        lg_property_append(property, &(uint8_t){(uint8_t)(cell >> shift)}, 1);
}

void lg_node_delete(struct lg_node *node)
{
    if (!node || !node->parent)
        return;
    struct lg_node **link = &node->parent->child;
    while (*link && *link != node)
        link = &(*link)->sibling;
    if (*link)
        *link = node->sibling;
    node->label[0] = '\0';
}

/* FNV-1a, with the top bit set: the phandles that dtc gives out are small. */
uint32_t lg_label_phandle(const char *label)
{
    uint32_t hash = 2166136261u;
    for (; *label; label++)
        hash = (hash ^ (uint32_t)tolower((unsigned char)*label)) * 16777619u;
    return hash | 0x80000000u;
}

const struct lg_node *lg_node_next(const struct lg_node *node, const struct lg_node *top)
{
    if (node->child)
        return node->child;
    while (node != top && !node->sibling)
        node = node->parent;
    return node == top ? NULL : node->sibling;
}

const struct lg_property *lg_node_get(const struct lg_node *node, const char *name)
{
    const struct lg_property *property = node ? node->newest : NULL;
    while (property && strcasecmp(property->name, name) != 0)
        property = property->older;
    return property && !property->deleted ? property : NULL;
}

const struct lg_property *lg_node_inherit(const struct lg_node *node, const char *name)
{
    const struct lg_property *property = NULL;
    for (; node && !property; node = node->parent)
        property = lg_node_get(node, name);
    return property;
}

bool lg_node_is_target(const struct lg_node *node, const struct lg_property *reference)
{
    double phandle = lg_property_cell(reference, 0);
    return reference && (phandle == lg_property_cell(lg_node_get(node, "phandle"), 0) ||
                         phandle == lg_property_cell(lg_node_get(node, "linux,phandle"), 0) ||
                         (node->label[0] && phandle == lg_label_phandle(node->label)));
}

bool lg_node_is_enabled(const struct lg_node *node)
{
    for (; node; node = node->parent) {
        const struct lg_property *status = lg_node_get(node, "status");
        if (status && !lg_text_starts(lg_property_string(status, 0), "ok"))
            return false;
    }
    return true;
}

size_t lg_property_cells(const struct lg_property *property)
{
    return property && property->size % 4 == 0 ? property->size / 4 : 0;
}

double lg_property_cell(const struct lg_property *property, size_t index)
{
    if (index >= lg_property_cells(property) || 4 * index + 4 >= sizeof property->bytes ||
        property->unknown[0])
        return NAN;
    const uint8_t *cell = property->bytes + 4 * index;
    return (uint32_t)cell[0] << 24 | (uint32_t)cell[1] << 16 | (uint32_t)cell[2] << 8 | cell[3];
}

const char *lg_property_string(const struct lg_property *property, size_t index)
{
    if (!property)
        return "";
    const char *string = (const char *)property->bytes;
    const char *end = string + sizeof property->bytes - 1;
    while (index-- > 0 && string < end)
        string += strlen(string) + (string + strlen(string) < end);
    return string;
}
