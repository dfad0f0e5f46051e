/* A compiled device tree. */
#include <libfdt.h>
#include <stdlib.h>
#include <string.h>

#include "host/import/tree/dialect.h"

static bool copy_properties(const void *blob, int offset, struct lg_tree *tree,
                            struct lg_node *node, struct lvdsgen_error *error)
{
    for (int at = fdt_first_property_offset(blob, offset); at >= 0;
         at = fdt_next_property_offset(blob, at)) {
        const char *name;
        int size;
        const void *value = fdt_getprop_by_offset(blob, at, &name, &size);
        if (!value)
            return lg_bad_input(error, "a damaged .dtb: %s", fdt_strerror(size));
        struct lg_property *property = lg_tree_add(tree, node, name, error);
        if (!property)
            return false;
        lg_property_append(property, value, (size_t)size);
    }
    return true;
}

static bool copy_nodes(const void *blob, struct lg_tree *tree, struct lvdsgen_error *error)
{
    struct lg_node *node = &tree->root;
    for (int offset = 0, depth = 0; offset >= 0 && depth >= 0;
         offset = fdt_next_node(blob, offset, &depth)) {
        const char *name = fdt_get_name(blob, offset, NULL);
        while (node->parent && (int)node->depth >= depth)
            node = node->parent;
        if (depth > 0 && !(node = lg_tree_open(tree, node, name ? name : "", error)))
            return false;
        if (!copy_properties(blob, offset, tree, node, error))
            return false;
    }
    return true;
}

static bool parse(const struct lg_scan *scan, struct lg_tree *tree, struct lvdsgen_error *error)
{
    /* libfdt wants it aligned, and may read a whole header before it looks at the size. */
    void *blob = lg_alloc(scan->size + sizeof(struct fdt_header), 1, error);
    if (!blob)
        return false;
    memcpy(blob, scan->bytes, scan->size);

    int fault = fdt_version(blob) < 16 ? -FDT_ERR_BADVERSION : fdt_check_full(blob, scan->size);
    bool ok = fault ? lg_bad_input(error, "a damaged .dtb: %s", fdt_strerror(fault))
                    : copy_nodes(blob, tree, error);
    free(blob);
    return ok;
}

static bool recognise(const struct lg_scan *scan)
{
    return scan->size >= 4 && memcmp(scan->bytes, "\xd0\x0d\xfe\xed", 4) == 0;
}

static bool read_blob(struct lg_scan *scan, struct lvdsgen_error *error)
{
    return lg_tree_offer(scan, parse, error);
}

const struct lg_form lg_form_dtb = {"device tree", recognise, .read = read_blob};
