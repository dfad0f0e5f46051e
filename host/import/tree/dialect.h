/* The ways in which a device tree may describe a panel. */
#ifndef LG_IMPORT_TREE_DIALECT_H
#define LG_IMPORT_TREE_DIALECT_H

#include "host/import/form.h"
#include "host/import/tree/tree.h"

/* What makes one mode of a tree likelier than another; each outweighs all those below it. */
enum {
    LG_RANK_LVDS = 8,
    LG_RANK_ENABLED = 4,
    LG_RANK_HAS_TIMING = 2,
    LG_RANK_NATIVE = 1,
};

/* Has `parse` build the tree, and shows every node of it to every dialect. */
bool lg_tree_offer(struct lg_scan *scan,
                   bool (*parse)(const struct lg_scan *, struct lg_tree *, struct lvdsgen_error *),
                   struct lvdsgen_error *error);

/* A candidate that is labelled with the node's path, and ranked by its status. */
struct lg_candidate *lg_offer_node(struct lg_scan *scan, const struct lg_node *node);

/* The cell `index` of a property that the mode cannot do without; else NAN, and it is rejected. */
double lg_required_cell(struct lg_candidate *mode, const struct lg_node *node, const char *name,
                        size_t index);

/* Each offers the node's mode, if it has one in that dialect. */
void lg_dialect_mainline(struct lg_scan *scan, const struct lg_node *node);
void lg_dialect_allwinner(struct lg_scan *scan, const struct lg_node *node);
void lg_dialect_amlogic(struct lg_scan *scan, const struct lg_node *node);

/* The mapping and the ports, from the panel's node, the timing's, or the encoder's. */
void lg_read_link(struct lg_candidate *mode, const struct lg_node *panel,
                  const struct lg_node *timing);
/* From a depth of 18 or 24 bits, and a bit order that is 0 for VESA and 1 for JEIDA; or NANs. */
void lg_set_mapping(struct lg_candidate *mode, double bits, double jeida);

#endif
