#include "host/import/tree/dialect.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

bool lg_tree_offer(struct lg_scan *scan,
                   bool (*parse)(const struct lg_scan *, struct lg_tree *, struct lvdsgen_error *),
                   struct lvdsgen_error *error)
{
    struct lg_tree tree = {0};
    bool ok = parse(scan, &tree, error);
    for (const struct lg_node *node = &tree.root; ok && node && scan->count <= LG_MAX_CANDIDATES;
         node = lg_node_next(node, &tree.root)) {
        lg_dialect_mainline(scan, node);
        lg_dialect_allwinner(scan, node);
        lg_dialect_amlogic(scan, node);
    }
    lg_tree_clear(&tree);
    return ok;
}

struct lg_candidate *lg_offer_node(struct lg_scan *scan, const struct lg_node *node)
{
    /* The last three names of a path tell a node from its neighbours. */
    const char *names[3] = {"", "", ""};
    size_t count = 0;
    for (const struct lg_node *at = node; at->parent && count < LG_COUNT(names); at = at->parent)
        names[count++] = at->name;

    struct lg_candidate *mode =
        lg_offer(scan, node->line, "%s%s%s%s%s", names[2], count > 2 ? "/" : "", names[1],
                 count > 1 ? "/" : "", names[0]);
    if (lg_node_is_enabled(node))
        mode->rank += LG_RANK_ENABLED;
    else
        lg_candidate_warn(mode, "the tree's status for this panel is not \"okay\"");
    return mode;
}

double lg_required_cell(struct lg_candidate *mode, const struct lg_node *node, const char *name,
                        size_t index)
{
    const struct lg_property *property = lg_node_get(node, name);
    double cell = lg_property_cell(property, index);
    if (!property)
        lg_candidate_reject(mode, "it lacks %s", name);
    else if (property->unknown[0])
        lg_candidate_reject(mode,
                            "%s cannot be worked out at '%s': write a whole number, or copy in "
                            "the #define",
                            name, property->unknown);
    else if (isnan(cell))
        lg_candidate_reject(mode, "%s has too few cells", name);
    return cell;
}

void lg_set_mapping(struct lg_candidate *mode, double bits, double jeida)
{
    if (bits == 18) {
        lg_candidate_set(mode, "panel.mapping", "jeida-18"); /* three lanes have no other */
    } else if (bits == 24 && !isnan(jeida)) {
        lg_candidate_set(mode, "panel.mapping", jeida != 0 ? "jeida-24" : "vesa-24");
    } else if (jeida == 1) {
        mode->clue.depth = 8;
        mode->clue.jeida = true;
        mode->clue.why = "the file says JEIDA, but gives no depth";
    } else if (bits == 24 || bits == 30) {
        mode->clue.depth = (unsigned)bits / 3;
        mode->clue.why = "the file gives only the depth";
    }
}
