/* The names of the bit mappings, which are Linux's. */
#include "host/base/error.h"
#include "host/base/nearest.h"
#include "host/base/text.h"
#include "host/panel/panel.h"

static const char *const names[LG_MAPPING_COUNT] = {
    [LG_JEIDA_18] = "jeida-18", [LG_VESA_24] = "vesa-24",   [LG_JEIDA_24] = "jeida-24",
    [LG_VESA_30] = "vesa-30",   [LG_JEIDA_30] = "jeida-30",
};

const char *lg_mapping_name(enum lg_mapping mapping)
{
    return names[mapping];
}

unsigned lg_mapping_depth(enum lg_mapping mapping)
{
    return mapping == LG_JEIDA_18 ? 6 : mapping == LG_VESA_24 || mapping == LG_JEIDA_24 ? 8 : 10;
}

bool lg_mapping_is_jeida(enum lg_mapping mapping)
{
    return mapping != LG_VESA_24 && mapping != LG_VESA_30;
}

bool lg_mapping_parse(const char *name, enum lg_mapping *mapping, struct lvdsgen_error *error)
{
    int index = lg_choose(name, names, LG_MAPPING_COUNT, "mapping", error);
    if (index >= 0) {
        *mapping = (enum lg_mapping)index;
        return true;
    }
    if (lg_text_find(name, "ldi") || lg_text_starts(name, "format"))
        return lg_bad_input(
            error,
            "vendors disagree on what '%.40s' means. If the datasheet's fourth lane "
            "carries the top bits (R6, R7), use vesa-24; if R0 and R1, jeida-24",
            name);
    if (lg_text_starts(name, "vesa-18") || lg_text_starts(name, "spwg"))
        return lg_bad_input(error,
                            "unknown mapping '%.40s': VESA or SPWG is jeida-18 on three lanes, "
                            "where there is only one mapping, and vesa-24 on four",
                            name);
    return false;
}
