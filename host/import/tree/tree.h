/* A device tree, from source, from a .dtb or from a .fex: just enough of one to find panels in. */
#ifndef LG_IMPORT_TREE_TREE_H
#define LG_IMPORT_TREE_TREE_H

#include "host/base/error.h"

enum {
    LG_TREE_MAX_DEPTH = 64,
    LG_TREE_MAX_NODES = 16384,
    LG_TREE_MAX_PROPERTIES = 131072,
    LG_TREE_NAME = 64,
};

/* The value is as a .dtb has it: strings end in 0, and cells are big-endian. */
struct lg_property {
    struct lg_property *older;
    char name[LG_TREE_NAME];
    bool deleted;
    char unknown[32]; /* a macro in it that could not be worked out, or "" */
    size_t size;      /* of which `bytes` has the start, and then a 0 */
    uint8_t bytes[128];
};

struct lg_node {
    struct lg_node *parent, *child, *sibling;
    struct lg_property *newest;
    char name[LG_TREE_NAME];
    char label[LG_TREE_NAME];
    unsigned line; /* or 0 */
    unsigned depth;
    struct lg_node *older; /* every node of the tree, deleted or not */
};

/* Start zeroed. Names are matched in any case. */
struct lg_tree {
    struct lg_node root;
    struct lg_node *newest;
    size_t nodes, properties;
};

void lg_tree_clear(struct lg_tree *tree);

/* The child of that name, which is made if there is none. */
struct lg_node *lg_tree_open(struct lg_tree *tree, struct lg_node *parent, const char *name,
                             struct lvdsgen_error *error);
/* An empty property, which hides any older one of its name. */
struct lg_property *lg_tree_add(struct lg_tree *tree, struct lg_node *node, const char *name,
                                struct lvdsgen_error *error);
void lg_property_append(struct lg_property *property, const void *bytes, size_t size);
void lg_property_append_cell(struct lg_property *property, uint32_t cell);
void lg_node_delete(struct lg_node *node);

/* What source has in place of a phandle: labels are known to each other by their hashes. */
uint32_t lg_label_phandle(const char *label);

/* The node after `node`, parents first, within `top`. NULL past the last. */
const struct lg_node *lg_node_next(const struct lg_node *node, const struct lg_node *top);
struct lg_node *lg_node_child(const struct lg_node *node, const char *name);
/* These take a NULL node, and give NULL for what is not there. */
const struct lg_property *lg_node_get(const struct lg_node *node, const char *name);
/* From the node, or else the nearest of its ancestors. */
const struct lg_property *lg_node_inherit(const struct lg_node *node, const char *name);
/* Does `reference`, a property such as <&label>, point to `node`? */
bool lg_node_is_target(const struct lg_node *node, const struct lg_property *reference);
bool lg_node_is_enabled(const struct lg_node *node);

/* These take a NULL property. A cell that is not there, or is not known, is NAN. */
size_t lg_property_cells(const struct lg_property *property);
double lg_property_cell(const struct lg_property *property, size_t index);
/* The string at `index`, or "". */
const char *lg_property_string(const struct lg_property *property, size_t index);

#endif
